import { followMachineName } from '@render-array/core/builtins';
import type { DrupalElement, ElementDefinition, Options } from '@render-array/core/engine';
import { toData, toList, toText } from '../model/read';

// Drupal has built, and will validate. So whatever its `#type`, an element needs only one of these few definitions.

/** Prints a slot that stood among the children, where its controls became fields. */
function preRender(element: DrupalElement): void {
  for (const name of ['title', 'description', 'field_prefix', 'field_suffix']) {
    if (!element[`slot:${name}`]) continue;
    element[`#${name}`] = element[`slot:${name}`];
    element[`slot:${name}`] = null;
  }
}

const text: ElementDefinition = { preRender, input: (value) => toText(value) };

const box: ElementDefinition = {
  preRender,
  input(value, { '#return_value': own }) {
    return value === true || (value !== false && value !== 0 && toText(value) === own) ? own : null;
  },
};

const definitions: Record<string, ElementDefinition> = {
  part: { preRender, isGroup: true },
  tag: { printsTag: true },
  text,
  machine_name: { ...text, follows: followMachineName },
  button: { preRender, control: 'button' },
  file: { preRender, control: 'file', input: (value) => (Array.isArray(value) ? value : null) },
  checkbox: { ...box, control: 'checkbox', value: (_element, input) => (input === null ? 0 : input) },
  radio: { ...box, control: 'radio' },
  select: {
    preRender,
    input: (value, element) =>
      element['#multiple'] ? toList(value).map(toText) : value === null ? null : toText(value),
    value: (element, input) => (input === null ? (element['#multiple'] ? [] : null) : input),
  },
  radios: {
    preRender,
    validatesChildren: true,
    value: (element, input) => (input === undefined ? element['#default_value'] : input),
  },
  checkboxes: {
    preRender,
    validatesChildren: true,
    value: (_element, input) => (input === undefined ? undefined : toData(input)),
    input: (value) =>
      Object.fromEntries(
        toList(value)
          .filter((key) => key !== 0 && key !== false)
          .map((key) => [toText(key), toText(key)]),
      ),
  },
};

export const definitionOf: Options['definitionOf'] = (element) => definitions[toText(element['#rendered'])];
