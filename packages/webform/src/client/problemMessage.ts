import type { Problem } from '../model/Kind';
import type { Field } from '../model/Model';
import { htmlToText } from '../support/html';
import { toText } from '../support/read';

export function problemMessage({ code, count }: Problem, field: Field): string {
  const title = htmlToText(toText(field.properties['#title'])) || field.key;
  return {
    required: `${title} is required.`,
    too_many: `${title} takes at most ${count} values.`,
    invalid: `${title} is not valid.`,
  }[code];
}
