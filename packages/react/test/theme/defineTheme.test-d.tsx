import {
  defineTheme,
  FormElement,
  Input,
  RenderArrayProvider,
  withFormElement,
  withOwnLabel,
  type Attributes,
  type HookProps,
  type InputProps,
  type SelectProps,
  type TableProps,
  type TextInputProps,
  type ThemeOptions,
  type ThemeProps,
} from '@render-array/react';
import { memo, type ReactNode } from 'react';
import { expectTypeOf, test } from 'vitest';

declare module '@render-array/react' {
  interface ThemeHooks {
    card: { title: ReactNode; stars: number };
  }
}

test('an inline component gets the props of its hook, or of the hook that its suggestion starts with', () => {
  defineTheme({
    components: {
      input__email: ({ field }) => field.value.trim(),
      input__checkbox: ({ field }) => (expectTypeOf(field.value).toEqualTypeOf<boolean>(), null),
      input__submit__primary: ({ button }) => button.label,
      input__other: ({ attributes, element }) => attributes.id + element['#path'],
      textfield: ({ field }) => field.label,
      table__tableselect: ({ rows }) => rows.length,
      card__wide: ({ stars, attributes }) => <p {...attributes}>{stars.toFixed()}</p>,
    },
  });
});

test('attributes are always there, and spread on their own tag', () => {
  defineTheme({
    components: {
      input: ({ attributes }) => <input {...attributes} aria-label={attributes.name} />,
      input__submit: ({ attributes }) => <button {...attributes} />,
      submit: ({ attributes }) => <input {...attributes} />,
      select: ({ attributes }) => <select {...attributes} />,
      textarea: ({ attributes }) => <textarea {...attributes} />,
      form: ({ attributes }) => <form {...attributes} />,
      form_element_label: ({ attributes }) => <label {...attributes} />,
      fieldset: ({ attributes }) => <fieldset {...attributes} />,
      details: ({ attributes }) => <details {...attributes} />,
      image: ({ attributes }) => <img {...attributes} />,
      link: ({ attributes }) => <a {...attributes} />,
      item_list: ({ attributes }) => <ol {...attributes} />,
      table: ({ attributes }) => <table {...attributes} />,
      time: ({ attributes }) => <time {...attributes} />,
    },
  });
  expectTypeOf<ThemeProps<'pager__mini'>['attributes']>().toExtend<Attributes>();
});

test('a component with the wrong props, or under no hook, is an error', () => {
  const Table = ({ rows }: TableProps) => rows.length;
  const Text = ({ field }: TextInputProps) => field.value;
  const Select = ({ options }: SelectProps) => options.length;
  defineTheme({
    components: {
      table: Table,
      input__textlike: withOwnLabel(Text),
      select: memo(Select),
      input: Input,
      textfield: withFormElement(Input),
      form_element: FormElement,
    },
  });
  // @ts-expect-error An input has no rows.
  defineTheme({ components: { input__email: Table } });
  // @ts-expect-error A box holds no text.
  defineTheme({ components: { input__checkbox: Text } });
  // @ts-expect-error A misspelt hook.
  defineTheme({ components: { form_elemnt: FormElement } });
  // @ts-expect-error A misspelt hook.
  defineTheme({ preprocess: { tabel() {} } });
});

test('preprocess and suggestions get the variables of their hook', () => {
  defineTheme({
    preprocess: {
      select: (variables) => void variables.options.reverse(),
      form_element(variables) {
        variables.label['#theme'] = 'form_element_label__open';
        variables.label = <b />;
        variables.attributes.className = 'row';
        variables.mine = 1;
      },
      card: (variables) => ({ ...variables, stars: variables.stars + 1 }),
      details(variables) {
        // @ts-expect-error It is a boolean.
        variables.required = 'yes';
      },
    },
    suggestions: { table: (suggestions, { rows }) => suggestions.push(`table__${rows.length}`) },
  });
});

test('a hook or a type that the theme itself defines needs no declaration', () => {
  const Badge = ({ text }: HookProps & { text?: string }) => text;
  const Stars = ({ most }: { most: number }) => most;
  defineTheme({
    hooks: { badge: { variables: { text: '' } } },
    elements: { stars: {} },
    components: { badge: Badge, stars: Stars, badge__new: ({ attributes }) => attributes.id },
    preprocess: { badge: ({ attributes }) => void attributes.id },
  });
});

test('message codes are checked', () => {
  defineTheme({ messages: { required: 'Vul @title in.', my_own_code: 'Mine' } });
  // @ts-expect-error A misspelt code.
  defineTheme({ messages: { requird: 'Vul @title in.' } });
});

test('a theme is the options of a provider, or an extension', () => {
  const theme = defineTheme({ debug: true, components: { container: ({ children }) => children } });
  expectTypeOf(<RenderArrayProvider {...theme} extensions={[theme]} />).toBeObject();
});

test('programs that were written without it still compile', () => {
  const Mine = ({ attributes }: InputProps) => <input {...attributes} />;
  const attributes: Attributes = { type: 'search' };
  const theme: ThemeOptions = { components: { anything: Mine }, preprocess: { other: (v) => void (v.any = 1) } };
  expectTypeOf([theme, <Mine />, <Input attributes={attributes} />]).toBeArray();
});
