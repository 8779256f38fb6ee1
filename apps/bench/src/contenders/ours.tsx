import { RenderArray } from '@render-array/react';
import type { Contender } from '../Contender';
import { HIDE, OPTIONS, type Field } from '../listFields';

export const contender: Contender = (fields, onSubmit) => {
  const array = {
    ...Object.fromEntries(fields.map((field) => [field.name, toElement(field)])),
    submit: { '#type': 'submit', '#value': 'Save' },
  };
  return <RenderArray array={array} onSubmit={({ values }) => onSubmit(values)} />;
};

function toElement({ kind, title, description, hiddenBy }: Field) {
  const hasOptions = kind === 'select' || kind === 'radios';
  return {
    '#type': kind === 'text' ? 'textfield' : kind,
    '#title': title,
    '#description': description,
    ...(hasOptions && { '#options': Object.fromEntries(OPTIONS.map(({ value, label }) => [value, label])) }),
    ...(kind === 'select' && { '#empty_value': '' }),
    ...(hiddenBy && { '#states': { invisible: { [`:input[name="${hiddenBy}"]`]: { value: HIDE } } } }),
  };
}
