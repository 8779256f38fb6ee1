import { listOptions, type Option } from '../options/listOptions';
import { member, toText, type Properties } from '../support/read';
import { buildStates } from './buildStates';
import { radios } from './choices';
import { group } from './field';
import type { Builder, Place } from './Scene';
import { numbered, withChildren } from './shapes';

/** A group of radios for each question. Unlike a table, it reads well aloud and fits a narrow screen. */
export const likert: Builder = (place) => {
  const questions = listOptions(place.properties['#questions']).map((question) => buildQuestion(place, question));
  return withChildren(group(place, 'webform-likert'), numbered('question', questions));
};

function buildQuestion(whole: Place, { value, label, description }: Option): Properties {
  const { element, properties, parents } = whole;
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
  return { ...radios(place), '#required': properties['#required'], '#states': buildStates(whole, 'required') };
}
