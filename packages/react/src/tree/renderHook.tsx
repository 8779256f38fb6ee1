import { findHook, isPhpArray, isRenderArray, toText, type ThemeCall } from '@render-array/core/internal';
import { createElement, type ReactNode } from 'react';
import { bringsFormElement } from '../builtins/withFormElement';
import { bindings } from '../form/bindings';
import type { Scope } from '../form/Scope';
import { planHook, type Plan } from '../theme/planHook';
import type { Variables } from '../theme/ThemeOptions';
import { NestedArray } from '../tree/NestedArray';
import { toVariables } from './toVariables';

const NONE: never[] = [];

/** Renders one use of a theme hook: suggestions, then preprocess, then the component that won. */
export function renderHook(call: ThemeCall, children: ReactNode, scope: Scope, isHidden?: boolean): ReactNode {
  const variables = toVariables(call.variables, scope.theme.hasCallbacks);
  variables.element = scope.element;
  if (children !== undefined) variables.children = children;
  bindings.get(call.hook)?.(variables, scope);
  if (isHidden) variables.attributes = { hidden: true, ...variables.attributes };
  return themeVariables(call.hook, call.suggestions, variables, scope);
}

function themeVariables(hook: string, suggestions: readonly string[], variables: Variables, scope: Scope): ReactNode {
  const { theme } = scope;
  for (const suggest of theme.suggestions.get(hook) ?? NONE) {
    const list = [...suggestions];
    const result = suggest(list, variables);
    suggestions = Array.isArray(result) ? (result as string[]) : list;
  }

  const plan = planHook(theme, hook, suggestions);
  for (const preprocess of plan.preprocess) {
    const result = preprocess(variables);
    if (isPhpArray(result) && 'element' in result) variables = result;
  }
  if (plan.isCustomized) {
    for (const [name, value] of Object.entries(variables)) {
      if (name !== 'element' && name !== 'children' && hasProperties(value))
        variables[name] = renderArray(value, scope);
    }
  } else if (hook === 'form_element') variables.label = renderArray(variables.label as Variables, scope);

  scope.hasWidget ||= plan.isWidget;
  scope.hasOverride ||= plan.isOverride;
  scope.hasFormElement ||= plan.isOverride && bringsFormElement(plan.component);
  if (theme.options.debug)
    variables.attributes = { ...variables.attributes, ...describe(hook, suggestions, plan, scope) };
  return plan.isPlain ? (plan.component(variables) as ReactNode) : createElement(plan.component, variables);
}

function hasProperties(value: unknown): value is Record<string, unknown> {
  return isPhpArray(value) && Object.keys(value).some((key) => key[0] === '#') && isRenderArray(value);
}

/** Renders a variable that a preprocess left as a render array. Every field has a label, so that has a short way. */
function renderArray(array: Record<string, unknown>, scope: Scope): ReactNode {
  const found = findHook(toText(array['#theme']), scope.theme.options);
  if (found?.hook !== 'form_element_label') return <NestedArray array={array} />;
  const label = {
    title: array['#title'],
    titleDisplay: array['#title_display'],
    required: array['#required'],
    attributes: (array['#attributes'] ?? {}) as Variables['attributes'],
    element: scope.element,
  };
  return themeVariables(found.hook, found.suggestions, label, scope);
}

function describe(hook: string, suggestions: readonly string[], { winner, component }: Plan, scope: Scope) {
  return {
    'data-ra-path': scope.element['#path'],
    'data-ra-hook': hook,
    'data-ra-suggestions': suggestions.toReversed().join(' '),
    'data-ra-winner': winner,
    'data-ra-component': component.displayName ?? component.name,
    'data-ra-wrappers': scope.wrappers.map((wrapper) => wrapper.hook).join(' '),
  };
}
