import { isTrue } from '@render-array/core';
import type { Preprocess, Suggest } from './ThemeOptions';

// These are written against the same API as an application's, and run before them.

export const builtInSuggestions: Record<string, Suggest> = {
  form_element(suggestions, { element }) {
    if (isTrue(element['#wrapped_label'])) suggestions.push('form_element__wrapped');
  },
};

export const builtInPreprocess: Record<string, Preprocess> = {
  form_element(variables) {
    variables.label = {
      '#theme': 'form_element_label',
      '#title': variables.title,
      '#title_display': variables.titleDisplay,
      '#required': variables.required,
      '#attributes': variables.labelAttributes,
    };
  },
  form_element__wrapped(variables) {
    (variables.label as Record<string, unknown>)['#theme'] = 'form_element_label__open';
  },
};
