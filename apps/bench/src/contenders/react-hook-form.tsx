import { useForm, useWatch, type UseFormReturn } from 'react-hook-form';
import type { Contender, OnSubmit } from '../Contender';
import { HIDE, type Field } from '../listFields';
import { checkboxMarkup, formMarkup, radiosMarkup, selectMarkup, textMarkup } from '../markup';

/** Uncontrolled inputs through `register`, the library's fastest way, in the floor's markup. */
export const contender: Contender = (fields, onSubmit) => {
  const defaultValues = Object.fromEntries(fields.map(({ name, kind }) => [name, kind === 'checkbox' ? false : '']));
  return <Form fields={fields} defaultValues={defaultValues} onSubmit={onSubmit} />;
};

type Values = Record<string, string | boolean>;

interface ItemProps {
  field: Field;
  form: UseFormReturn<Values>;
}

function Form({ fields, defaultValues, onSubmit }: { fields: Field[]; defaultValues: Values; onSubmit: OnSubmit }) {
  const form = useForm({ defaultValues });
  const items = fields.map((field) => {
    const Component = field.hiddenBy ? DependentItem : Item;
    return <Component key={field.name} field={field} form={form} />;
  });
  return formMarkup(items, form.handleSubmit(onSubmit));
}

function Item({ field, form }: ItemProps) {
  const control = form.register(field.name);
  if (field.kind === 'radios') return radiosMarkup(field, () => control);
  if (field.kind === 'select') return selectMarkup(field, control);
  return field.kind === 'checkbox' ? checkboxMarkup(field, control) : textMarkup(field, control);
}

function DependentItem({ field, form }: ItemProps) {
  const other = useWatch({ control: form.control, name: field.hiddenBy!, exact: true });
  return textMarkup(field, form.register(field.name), other === HIDE);
}
