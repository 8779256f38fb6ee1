import { orderedEntries } from '@render-array/core';
import { isMap, toText } from '../support/read';

export interface Option {
  value: string;
  label: string;
  description?: string;
}

/** Options in order, out of their groups, each with the description that follows ` -- ` in its text. */
export function listOptions(options: unknown): Option[] {
  return orderedEntries(options).flatMap(([value, text]) => {
    const isGroup = Array.isArray(text) || (isMap(text) && !('#markup' in text));
    return isGroup ? listOptions(text) : [{ value, ...splitLabel(toText(isMap(text) ? text['#markup'] : text)) }];
  });
}

function splitLabel(text: string): Omit<Option, 'value'> {
  const at = text.indexOf(' -- ');
  return at < 0 ? { label: text } : { label: text.slice(0, at), description: text.slice(at + 4) };
}
