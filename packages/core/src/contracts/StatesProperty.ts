import type { StateCondition } from './States';

/** The type of `#states`: for each state, its conditions or a function. */
export type StatesProperty = { readonly [Name in State | `!${State}`]?: StateCondition | Conditions | Opaque } | Opaque;

type State =
  | ('visible' | 'invisible' | 'visible-slide' | 'invisible-slide' | 'enabled' | 'disabled' | 'required' | 'optional')
  | ('readonly' | 'readwrite' | 'checked' | 'unchecked' | 'expanded' | 'collapsed' | 'open' | 'closed')
  | ('valid' | 'invalid' | 'touched' | 'untouched' | 'relevant' | 'irrelevant');

/** What each trigger of `#states` is compared with. Add a trigger of your own by declaration merging. */
export interface StateTriggers {
  checked: unknown;
  unchecked: unknown;
  empty: unknown;
  filled: unknown;
  collapsed: unknown;
  expanded: unknown;
  open: unknown;
  closed: unknown;
  pattern: unknown;
  less: unknown;
  less_equal: unknown;
  greater: unknown;
  greater_equal: unknown;
  between: unknown;
  value: string | number | boolean | null | readonly unknown[] | Triggers | Opaque;
}

type Triggers = { readonly [Name in keyof StateTriggers as Name | `!${Name}`]?: StateTriggers[Name] };

/** Triggers by selector, or a list of such maps with `'or'` and `'xor'` between them. */
type Conditions = { readonly [selector: string]: Triggers | List | Opaque | undefined } | List | Mixed;

/** PHP can hold both in one array, which is not checked. */
type Mixed = { readonly 0: unknown; readonly [key: string]: unknown };

/** A list whose items TypeScript knows is checked item by item. One of unknown items is let through. */
type List = readonly (Conditions | Triggers | Opaque | string)[] | (readonly unknown[] & { readonly 0?: never });

/** Takes a map whose keys TypeScript does not know, and no map whose keys it does. */
interface Opaque {
  readonly [opaque]?: unknown;
}
declare const opaque: unique symbol;
