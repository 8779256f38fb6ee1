import type { DrupalElement } from '@render-array/core';
import type { Field, FieldState } from '@render-array/core/internal';
import type { FormScope } from '../form/FormContext';
import type { Theme } from '../theme/createTheme';

/** What the hooks of one element are rendered with. */
export interface Scope {
  theme: Theme;
  element: DrupalElement;
  form: FormScope | undefined;
  field: Field | undefined;
  state: FieldState;
  /** The hooks around the element, for `debug`. */
  wrappers: readonly { hook: string }[];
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
  wrappers: Scope['wrappers'] = [],
): Scope {
  return { theme, element, form, field, state, wrappers, hasWidget: false, hasOverride: false, ownWrapper: undefined };
}
