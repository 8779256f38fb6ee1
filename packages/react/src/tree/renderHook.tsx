import { isPhpArray, isRenderArray, own, toText, type ThemeCall } from '@render-array/core/internal';
import { createElement, type FunctionComponent, type ReactNode } from 'react';
import type { AdapterProps } from '../form/Adapter';
import { bindings } from '../form/bindings';
import { labelWrapper, type Scope } from '../form/Scope';
import type { Plan, ThemedHook } from '../theme/createTheme';
import { planHook, themedHook } from '../theme/planHook';
import type { Variables } from '../theme/ThemeOptions';
import { NestedArray } from '../tree/NestedArray';
import { toVariables } from './toVariables';

const NONE: never[] = [];

/** On a component that prints one of its element's wrappers itself: that wrapper's hook, or `true` for its label's. */
export const OWN_WRAPPER = Symbol.for('render-array.ownWrapper');

/** Renders one use of a theme hook: suggestions, then preprocess, then the component that won. */
export function renderHook(call: ThemeCall, children: ReactNode, scope: Scope, isHidden?: boolean): ReactNode {
  const variables = toVariables(call.variables, scope.theme.hasCallbacks);
  variables.element = scope.element;
  if (children !== undefined) variables.children = children;
  const hook = themedHook(scope.theme, call.hook);
  if (hook.role) bindings[hook.role](variables, scope);
  if (isHidden) variables.attributes = { hidden: true, ...variables.attributes };
  return themeVariables(hook, call.suggestions, variables, scope);
}

function themeVariables(
  hook: ThemedHook,
  suggestions: readonly string[],
  variables: Variables,
  scope: Scope,
): ReactNode {
  const { theme } = scope;
  const { arrayVariable } = hook.traits;
  const kind = theme.options.components || theme.hasCallbacks ? hook.traits.kindOf?.(variables) : undefined;
  if (kind && (own(theme.options.components, kind) ?? theme.preprocess.has(kind))) suggestions = [kind, ...suggestions];
  for (const suggest of hook.suggest) {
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
  } else if (arrayVariable) {
    variables[arrayVariable] = renderArray(variables[arrayVariable] as Variables, scope);
  }

  scope.hasWidget ||= !plan.isPlain;
  scope.hasOverride ||= plan.isOverride;
  if (theme.options.debug)
    variables.attributes = { ...variables.attributes, ...describe(hook.name, suggestions, plan, scope) };
  if (typeof theme.options.debug === 'function') theme.options.debug(variables);
  if (plan.isOverride) return renderOverride(hook, plan, variables, scope);
  return plan.isPlain ? (plan.component(variables) as ReactNode) : createElement(plan.component, variables);
}

function renderOverride(hook: ThemedHook, { component }: Plan, variables: Variables, scope: Scope): ReactNode {
  const wrapper = (component as { [OWN_WRAPPER]?: string | true })[OWN_WRAPPER];
  scope.ownWrapper ??= wrapper === true ? labelWrapper(scope, scope.wrappers)?.hook : wrapper;
  const adapter = hook.traits.adapter as FunctionComponent<AdapterProps> | undefined;
  return adapter ? createElement(adapter, { component, variables, scope }) : createElement(component, variables);
}

function hasProperties(value: unknown): value is Record<string, unknown> {
  return isPhpArray(value) && Object.keys(value).some((key) => key[0] === '#') && isRenderArray(value);
}

/** Renders a variable that a preprocess left as a render array. Every field has a label, so that has a short way. */
function renderArray(array: Record<string, unknown>, scope: Scope): ReactNode {
  const name = toText(array['#theme']);
  const parts = name.includes('__') ? name.split('__', 20) : undefined;
  const hook = themedHook(scope.theme, parts?.[0] ?? name);
  const variables = hook.traits.readArray?.(array) as Variables | undefined;
  if (!variables) return <NestedArray array={array} />;
  variables.element = scope.element;
  const suggestions = parts?.slice(1).map((_, index) => parts.slice(0, index + 2).join('__')) ?? NONE;
  return themeVariables(hook, suggestions, variables, scope);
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
