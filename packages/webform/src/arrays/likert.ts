import { plainText, type FormElement, type FormState } from '@render-array/core';
import { listOptions, type Option } from '../options/listOptions';
import { member, toFlag, toText, type Properties } from '../support/read';
import { numbered, withChildren } from './shapes';
import { buildStates } from './buildStates';
import { radios } from './choices';
import { group, refuse } from './field';
import type { Builder, Place } from './Scene';

/** A group of radios for each question. Unlike a table, it reads well aloud and fits a narrow screen. */
export const likert: Builder = (place) => {
  const questions = listOptions(place.properties['#questions']).map((question) => buildQuestion(place, question));
  return withChildren(group(place, 'webform-likert'), numbered('question', questions));
};

function buildQuestion(whole: Place, { value, label, description }: Option): Properties {
  const { element, properties, parents, scene } = whole;
  const wording = toText(properties['#required_error']).replace('@name', () => label);
  const place = {
    ...whole,
    element: { ...element, type: 'radios', conditions: {} },
    properties: {
      '#title': label,
      '#description': description,
      '#description_display': 'before',
      '#options': properties['#answers'],
      '#options_display': 'likert',
      '#required_error': wording,
    },
    parents: [...parents, value],
    input: member(whole.input, value),
  };
  if (member(properties['#answers'], '') === undefined) {
    return { ...radios(place), '#required': properties['#required'], '#states': buildStates(whole, 'required') };
  }

  // "N/A" is stored as a blank unless the form gives it a value, and it is an answer all the same.
  function validate(question: FormElement, formState: FormState): void {
    const isRequired = scene.answers(formState.getValue).state(element, 'required') ?? toFlag(properties['#required']);
    const [code, message] = refuse(place, 'required', '@title is required.');
    if (isRequired && question['#value'] === null) formState.setError(question, plainText(wording) || message, code);
  }
  return { ...radios(place), '#element_validate': [validate] };
}
