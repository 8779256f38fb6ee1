import type { LiveValuesOf, RenderElement, Submitted, Values, ValuesOf } from '@render-array/core';
import {
  RenderArray,
  RenderArrayProvider,
  useForm,
  useFormWatch,
  type FormHandle,
  type RenderArrayProps,
} from '@render-array/react';
import { createElement, createRef, memo, type ComponentProps } from 'react';
import { assertType, expectTypeOf, test } from 'vitest';

const array = {
  name: { '#type': 'textfield' },
  size: { '#type': 'radios', '#options': { s: 'Small', l: 'Large' }, '#required': true },
  extras: { '#type': 'checkboxes', '#options': { bag: 'Bag', 5: 'Five' } },
  address: { '#type': 'fieldset', '#tree': true, city: { '#type': 'textfield' }, home: { '#type': 'checkbox' } },
} as const satisfies RenderElement;

test('the callbacks get the values of the array', () => {
  assertType(
    <RenderArray
      array={array}
      onSubmit={({ values }) => {
        expectTypeOf(values.size).toEqualTypeOf<'s' | 'l'>();
        expectTypeOf(values.address).toEqualTypeOf<{ city: string; home: 0 | 1 }>();
        // @ts-expect-error There is no such field.
        return String(values.nmae);
      }}
      onChange={(values) => expectTypeOf(values.size).toEqualTypeOf<'s' | 'l' | null>()}
      formRef={(form) => void expectTypeOf(form!.getValues().name).toEqualTypeOf<string>()}
    />,
  );
});

test('defaultValues takes some of the values, in the shapes of #default_value', () => {
  assertType(<RenderArray array={array} defaultValues={{ name: 5, extras: ['bag', 5], address: { home: true } }} />);
  assertType(<RenderArray array={array} defaultValues={{} as ValuesOf<typeof array>} values={{ size: null }} />);
  // @ts-expect-error There is no such option.
  assertType(<RenderArray array={array} defaultValues={{ size: 'xl' }} />);
  // @ts-expect-error There is no such field.
  assertType(<RenderArray array={array} defaultValues={{ name: 'Ada', address: { town: 'Ghent' } }} />);
});

test('the handle knows each key and its value', () => {
  const formRef = createRef<FormHandle<LiveValuesOf<typeof array>>>();
  assertType(<RenderArray array={array} formRef={formRef} />);
  const form = formRef.current!;
  expectTypeOf(form.getValue('size')).toEqualTypeOf<'s' | 'l' | null>();
  expectTypeOf(form.getValue('address][home')).toEqualTypeOf<0 | 1>();
  expectTypeOf(form.getValue('address[city]')).toEqualTypeOf<string>();
  expectTypeOf(form.getValue(['address', 'city'])).toEqualTypeOf<string>();
  expectTypeOf(useFormWatch(form, ({ values }) => values.name)).toEqualTypeOf<string | undefined>();
  form.setValue('size', 'l');
  form.reset({ name: 'Ada' });
  // @ts-expect-error There is no such option.
  form.setValue('size', 'xl');
  // @ts-expect-error There is no such field.
  form.getValue('address][town');
});

test('a fetched array takes an interface', () => {
  interface Signup {
    mail: string;
  }
  const fetched: object = {};
  assertType(
    <RenderArray<Signup>
      array={fetched}
      defaultValues={{ mail: 'a@example.com' }}
      onSubmit={({ values }) => expectTypeOf(values).toEqualTypeOf<Signup>()}
      formRef={createRef<FormHandle<Signup>>()}
    />,
  );
  // @ts-expect-error There is no such field.
  assertType(<RenderArray<Signup> array={fetched} defaultValues={{ name: 'Ada' }} />);
  expectTypeOf(useForm<Signup>().values.mail).toEqualTypeOf<string>();
});

test('code that knows no values still compiles', () => {
  const values: Values = {};
  const onSubmit = (_submitted: Submitted) => {};
  const onChange = (_values: Values) => {};
  const formRef = createRef<FormHandle>();
  const keep = (_form: FormHandle | null) => {};
  const props: RenderArrayProps = { array, onSubmit };
  const Memoized = memo(RenderArray);
  assertType(<RenderArray array={array} defaultValues={values} {...{ onSubmit, onChange, formRef }} />);
  assertType(<RenderArray array={array} formRef={keep} />);
  assertType(<RenderArray {...props} />);
  assertType(<RenderArray array={null} onSubmit={({ values }) => String(values.anything)} />);
  assertType(
    <RenderArray array={JSON.parse('{}')} onSubmit={({ values }) => expectTypeOf(values).toEqualTypeOf<Values>()} />,
  );
  assertType(<RenderArray array={{ a: { '#type': 'number' } }} onSubmit={({ values }) => values.b as number} />);
  assertType(<RenderArray array={{ '#type': 'textfield', '#element_validate': [(element) => element['#id']] }} />);
  assertType(<Memoized array={array} onSubmit={({ values }) => String(values.anything)} />);
  assertType(createElement(RenderArray, props));
  assertType<ComponentProps<typeof RenderArray>>(props);
  assertType<RenderArrayProps>({} as ComponentProps<typeof RenderArray>);
  formRef.current!.setValue(String(values.key), values.value);
  expectTypeOf(formRef.current!.getValue(['a', 'b'] as string[])).toEqualTypeOf<unknown>();
  expectTypeOf(formRef.current!.getValue('a][b')).toEqualTypeOf<unknown>();
  const Wrapper = <Array extends object>(given: { array: Array }) => (
    <RenderArray array={given.array} onSubmit={onSubmit} />
  );
  assertType(Wrapper);
});

test('a provider refuses a misspelt message code, and takes one of the application’s own', () => {
  assertType(<RenderArrayProvider messages={{ required: 'A', postcode: 'B', time: ({ at }) => `${at}` }} />);
  assertType(<RenderArrayProvider messages={{} as Record<string, string>} />);
  // @ts-expect-error A letter is missing.
  assertType(<RenderArrayProvider messages={{ requird: 'A' }} />);
  // @ts-expect-error Two letters are swapped.
  assertType(<RenderArrayProvider messages={{ maxlenght: 'A', required: 'B' }} />);
});

test('a form of 200 fields is inferred', () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  type Large = {
    readonly [Group in `group${0 | 1}${Digit}`]: {
      readonly [Key in `${Group}_${Digit}`]: { '#type': 'radios'; '#required': true; '#options': Record<Key, string> };
    };
  };
  assertType(
    <RenderArray
      array={{} as Large}
      onSubmit={({ values }) => expectTypeOf(values.group19_9).toEqualTypeOf<'group19_9'>()}
    />,
  );
});
