import { isTrue } from '@render-array/core';
import { FormElement } from '../components/FormElement';
import { FormElementLabel } from '../components/FormElementLabel';
import { OpenLabel } from '../components/OpenLabel';
import { WrappedLabel } from '../components/WrappedLabel';
import type { ThemeOptions } from '../theme/ThemeOptions';

/** `form_element` and its label, with `#wrapped_label`. */
export const formElementTemplate: ThemeOptions = {
  components: {
    form_element: FormElement,
    form_element__wrapped: WrappedLabel,
    form_element_label: FormElementLabel,
    form_element_label__open: OpenLabel,
  },
  suggestions: {
    form_element(suggestions, { element }) {
      if (isTrue(element['#wrapped_label'])) suggestions.push('form_element__wrapped');
    },
  },
  preprocess: {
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
  },
  traits: {
    form_element: { isPlain: true, isOneTag: true, arrayVariable: 'label' },
    form_element_label: {
      isPlain: true,
      readArray: (label) => ({
        title: label['#title'],
        titleDisplay: label['#title_display'],
        required: label['#required'],
        attributes: label['#attributes'] ?? {},
      }),
    },
  },
};
