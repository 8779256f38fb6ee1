import { useState } from 'react';
import type { Contender, OnSubmit } from '../Contender';
import { HIDE, type Field } from '../listFields';
import { checkboxMarkup, formMarkup, radiosMarkup, selectMarkup, textMarkup } from '../markup';

/** Hand-written React: a component for each field, which keeps its own value. */
export const contender: Contender = (fields, onSubmit) => <Form fields={fields} onSubmit={onSubmit} />;

const COMPONENTS = { text: Text, select: Select, checkbox: Checkbox, radios: Radios };

function Form({ fields, onSubmit }: { fields: Field[]; onSubmit: OnSubmit }) {
  const items = fields.map((field, index) => {
    if (field.hiddenBy) return null;
    const Component = COMPONENTS[field.kind];
    const next = fields[index + 1];
    return <Component key={field.name} field={field} dependent={next?.hiddenBy ? next : undefined} />;
  });
  return formMarkup(items, (event) => {
    event.preventDefault();
    onSubmit(Object.fromEntries(new FormData(event.currentTarget)));
  });
}

function Text({ field, dependent, hidden }: { field: Field; dependent?: Field; hidden?: boolean }) {
  const [value, setValue] = useState('');
  const item = textMarkup(field, { value, onChange: (event) => setValue(event.target.value) }, hidden);
  if (!dependent) return item;
  return (
    <>
      {item}
      <Text field={dependent} hidden={value === HIDE} />
    </>
  );
}

function Select({ field }: { field: Field }) {
  const [value, setValue] = useState('');
  return selectMarkup(field, { value, onChange: (event) => setValue(event.target.value) });
}

function Checkbox({ field }: { field: Field }) {
  const [checked, setChecked] = useState(false);
  return checkboxMarkup(field, { checked, onChange: (event) => setChecked(event.target.checked) });
}

function Radios({ field }: { field: Field }) {
  const [chosen, setChosen] = useState('');
  return radiosMarkup(field, (value) => ({ checked: value === chosen, onChange: () => setChosen(value) }));
}
