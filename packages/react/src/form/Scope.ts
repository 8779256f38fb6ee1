import type { DrupalElement, ElementNode } from '@render-array/core';
import { hookDefinition, type Field, type FieldState, type ThemeCall } from '@render-array/core/internal';
import type { FormScope } from '../form/FormContext';
import type { Theme } from '../theme/createTheme';

/** What the hooks of one element are rendered with. */
export interface Scope {
  theme: Theme;
  element: DrupalElement;
  form: FormScope | undefined;
  field: Field | undefined;
  state: FieldState;
  /** The hooks around the element, and what is in it. */
  wrappers: ElementNode['wrappers'];
  children: ElementNode['children'];
  /** Set once a component that may use `useField` is chosen. */
  hasWidget: boolean;
  /** Set once a component of the application's is chosen. */
  hasOverride: boolean;
  /** The wrapper that the chosen component prints itself. */
  ownWrapper: string | undefined;
}

export function createScope(
  theme: Theme,
  element: DrupalElement,
  form: FormScope | undefined,
  field: Field | undefined,
  state: FieldState,
  { wrappers, children }: Pick<ElementNode, 'wrappers' | 'children'> = { wrappers: [], children: [] },
): Scope {
  return {
    theme,
    element,
    form,
    field,
    state,
    wrappers,
    children,
    hasWidget: false,
    hasOverride: false,
    ownWrapper: undefined,
  };
}

/** The wrapper that prints an element's label. */
export function labelWrapper({ theme }: Scope, wrappers: ElementNode['wrappers']): ThemeCall | undefined {
  return wrappers.find(({ hook }) => /^(?:item|group)$/.test(hookDefinition(hook, theme.options)?.role ?? ''));
}
