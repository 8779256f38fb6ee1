import { findHook, isPhpArray, isRenderArray, own, toText, type ThemeCall } from '@render-array/core/internal';
import { createElement, type FunctionComponent, type ReactElement, type ReactNode } from 'react';
import { builtInComponents, WIDGETS } from '../components/builtInComponents';
import { bindings } from '../form/bindings';
import type { Variables } from '../provider/ThemeOptions';
import { NestedArray } from '../tree/NestedArray';
import { builtInPreprocess, builtInSuggestions } from './builtInTheme';
import type { Scope } from './Scope';
import { toVariables } from './toVariables';
import { bringsFormElement } from './withFormElement';

/** Renders one use of a theme hook: suggestions, then preprocess, then the component that won. */
export function renderHook(call: ThemeCall, children: ReactNode, scope: Scope, isHidden?: boolean): ReactElement {
  const variables = toVariables(call.variables);
  variables.element = scope.element;
  if (children !== undefined) variables.children = children;
  bindings[call.hook as keyof typeof bindings]?.(variables, scope);
  if (isHidden) variables.attributes = { ...variables.attributes, hidden: true };
  return themeVariables(call.hook, call.suggestions, variables, scope);
}

function themeVariables(hook: string, given: readonly string[], initial: Variables, scope: Scope): ReactElement {
  const { theme } = scope;
  const { components, debug } = theme.options;
  const componentOf = (name: string) => own(components, name) ?? own(builtInComponents, name);
  let variables = initial;

  let suggestions = given;
  const suggesters = withBuiltIn(own(builtInSuggestions, hook), theme.suggestions.get(hook));
  for (const suggest of suggesters) {
    const list = [...suggestions];
    const result = suggest(list, variables);
    suggestions = Array.isArray(result) ? (result as string[]) : list;
  }
  const winner = suggestions.findLast(componentOf) ?? hook;

  let isCustomized = false;
  for (let index = -1; index < suggestions.length; index++) {
    const name = suggestions[index] ?? hook;
    // A suggestion that has only a preprocess applies too, as in Drupal. One whose component lost does not.
    if (index >= 0 && name !== winner && componentOf(name)) continue;
    const custom = theme.preprocess.get(name);
    isCustomized ||= !!custom;
    for (const preprocess of withBuiltIn(own(builtInPreprocess, name), custom)) {
      const result = preprocess(variables);
      if (isPhpArray(result) && 'element' in result) variables = result;
    }
  }
  if (isCustomized) for (const name of Object.keys(variables)) renderArrayIn(variables, name, scope);
  else if (hook === 'form_element') renderArrayIn(variables, 'label', scope);

  const component = componentOf(winner) as FunctionComponent<Variables>;
  const isOverride = component !== own(builtInComponents, winner);
  scope.hasOverride ||= isOverride;
  scope.hasWidget ||= isOverride || WIDGETS.has(winner);
  scope.hasFormElement ||= isOverride && bringsFormElement(component);
  if (debug)
    variables.attributes = { ...variables.attributes, ...describe(hook, suggestions, winner, component, scope) };
  return createElement(component, variables);
}

const NONE: never[] = [];

function withBuiltIn<T>(builtIn: T | undefined, custom: T[] | undefined): readonly T[] {
  return builtIn ? [builtIn, ...(custom ?? NONE)] : (custom ?? NONE);
}

/** Renders a variable that a preprocess left as a render array. */
function renderArrayIn(variables: Variables, name: string, scope: Scope): void {
  const array = variables[name];
  if (
    name === 'element' ||
    name === 'children' ||
    !isPhpArray(array) ||
    !Object.keys(array).some((key) => key[0] === '#')
  )
    return;
  const found = findHook(toText(array['#theme']), scope.theme.options);
  if (found?.hook === 'form_element_label') {
    // Every field has a label, so it skips the general way.
    const label = {
      title: array['#title'],
      titleDisplay: array['#title_display'],
      required: array['#required'],
      attributes: { ...(array['#attributes'] as object) },
      element: scope.element,
    };
    variables[name] = themeVariables(found.hook, found.suggestions, label, scope);
  } else if (isRenderArray(array)) variables[name] = <NestedArray array={array} />;
}

function describe(
  hook: string,
  suggestions: readonly string[],
  winner: string,
  component: FunctionComponent<Variables>,
  scope: Scope,
) {
  return {
    'data-ra-path': scope.element['#path'],
    'data-ra-hook': hook,
    'data-ra-suggestions': suggestions.toReversed().join(' '),
    'data-ra-winner': winner,
    'data-ra-component': component.displayName ?? component.name,
    'data-ra-wrappers': scope.wrappers.map((wrapper) => wrapper.hook).join(' '),
  };
}
