import type { CheckedMessages, ElementDefinition, HookDefinition } from '@render-array/core';
import type { JSXElementConstructor, ReactNode } from 'react';
import type { Variables, ThemeOptions, Suggest } from '../theme/ThemeOptions';
import type { BaseOf, PropsOf } from './ThemeHooks';

/** The props that only a replacing component gets. They are worked out after preprocess. */
type LateProps = 'button' | 'field' | 'isPane' | 'open' | 'setOpen' | 'tabs';

/** In the preprocess of `form_element`, the label is still a render array. */
interface LabelVariable {
  get label(): Record<string, unknown>;
  set label(label: ReactNode | Record<string, unknown>);
}

type VariablesOf<Name extends string> = [BaseOf<Name>] extends [never]
  ? Variables
  : BaseOf<Name> extends 'form_element'
    ? Omit<PropsOf<Name>, 'label'> & LabelVariable & Variables
    : Omit<PropsOf<Name>, LateProps> & Variables;

/** Any component. One that is written inline gets the props that all have. */
type AnyComponent = ((props: Variables) => ReactNode) | CallableFunction;

/** `Entry`, if the name is a hook's. `Own` are those that the same theme defines. Else a type that says what is wrong. */
type Checked<Name extends string, Own, Entry, OwnEntry = Entry> = [BaseOf<Name>] extends [never]
  ? [BaseOf<Name, Own>] extends [never]
    ? `"${Name}" is no theme hook. Add it to the interface ThemeHooks.`
    : OwnEntry
  : Entry;

/** `ThemeOptions`, with each entry typed by its key. */
interface TypedTheme<
  Component extends string,
  Preprocessed extends string,
  Suggested extends string,
  Hook extends string,
  Type extends string,
> extends Omit<ThemeOptions, 'components' | 'preprocess' | 'suggestions'> {
  components?: { [Name in Component]: Checked<Name, Hook | Type, JSXElementConstructor<PropsOf<Name>>, AnyComponent> };
  preprocess?: {
    [Name in Preprocessed]: Checked<Name, Hook | Type, (variables: VariablesOf<Name>) => object | void>;
  };
  suggestions?: {
    [Name in Suggested]: Checked<
      Name,
      Hook | Type,
      (suggestions: string[], variables: VariablesOf<Name>) => ReturnType<Suggest>
    >;
  };
  hooks?: Record<Hook, HookDefinition>;
  elements?: Record<Type, ElementDefinition>;
}

/** Gives back the options of a provider or an extension, after TypeScript has checked each entry against its hook. */
export function defineTheme<
  Component extends string = never,
  Preprocessed extends string = never,
  Suggested extends string = never,
  Hook extends string = never,
  Type extends string = never,
  Codes extends string = never,
>(
  theme: TypedTheme<Component, Preprocessed, Suggested, Hook, Type> & { messages?: CheckedMessages<Codes> },
): ThemeOptions {
  return theme as ThemeOptions;
}
