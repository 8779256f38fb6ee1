import { useState } from 'react';
import { Model } from 'survey-core';
import 'survey-core/survey-core.fontless.css';
import { Survey } from 'survey-react-ui';
import type { Contender, OnSubmit } from '../Contender';
import { HIDE, OPTIONS, type Field } from '../listFields';

/** One page, with the stylesheet that its controls need. By default its model would hear of a key only on blur. */
export const contender: Contender = (fields, onSubmit) => {
  const json = { textUpdateMode: 'onTyping', completeText: 'Save', elements: fields.map(toQuestion) };
  return <Form json={json} onSubmit={onSubmit} />;
};

const TYPES = { text: 'text', select: 'dropdown', checkbox: 'boolean', radios: 'radiogroup' };

function Form({ json, onSubmit }: { json: object; onSubmit: OnSubmit }) {
  const [model] = useState(() => {
    const survey = new Model(json);
    survey.onComplete.add(({ data }) => onSubmit(data));
    return survey;
  });
  return <Survey model={model} />;
}

function toQuestion({ kind, name, title, description, hiddenBy }: Field) {
  const hasOptions = kind === 'select' || kind === 'radios';
  return {
    type: TYPES[kind],
    name,
    title,
    description,
    ...(kind === 'checkbox' && { renderAs: 'checkbox' }),
    ...(hasOptions && { choices: OPTIONS.map(({ value, label }) => ({ value, text: label })) }),
    ...(hiddenBy && { visibleIf: `{${hiddenBy}} != '${HIDE}'` }),
  };
}
