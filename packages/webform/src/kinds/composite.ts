import type { Field, Model } from '../model/Model';
import { htmlToText } from '../support/html';
import { member, toText } from '../support/read';
import { describeAnswer, isBlank } from './answers';
import type { Kind, WebformValue } from './Kind';
import { isRows } from './rows';
import { checkbox, rating } from './scalars';

export const composite: Kind = {
  toInput: (value, field, model) =>
    eachPart(field, (part) => {
      const given = part.access ? member(value, part.key) : undefined;
      return part.kind.toInput(given ?? part.properties['#default_value'], part, model);
    }),
  toValue(input, field, model) {
    const value = eachPart(field, (part) => partValue(input, part, model));
    // Without a key, a default that the visitor has erased would come back.
    const hasDefault = ({ key, properties }: Field) =>
      !isBlank(member(field.properties['#default_value'], key) ?? properties['#default_value']);
    const isErased = !isRows(field.kind) && field.parts.some(hasDefault);
    return isErased || field.parts.some((part) => isAnswered(value[part.key], part)) ? value : undefined;
  },
  describe: (value, field, model) =>
    field.parts.flatMap((part) => {
      const lines = part.access ? describeAnswer(member(value, part.key) as WebformValue, part, model) : [];
      const title = htmlToText(toText(part.properties['#title'])).replace(/:$/, '') || part.key;
      return lines.length > 0 ? [`${title}: ${lines.join(', ')}`] : [];
    }),
  blank: () => undefined,
};

function eachPart<T>(field: Field, get: (part: Field) => T): Record<string, T> {
  return Object.fromEntries(field.parts.map((part) => [part.key, get(part)]));
}

function partValue(input: unknown, part: Field, model: Model): WebformValue {
  const held = part.access
    ? member(input, part.key)
    : part.kind.toInput(part.properties['#default_value'], part, model);
  return part.kind.toValue(held, part, model) ?? '';
}

/** An unticked box and an untouched rating store `'0'`, which alone does not make a row. */
function isAnswered(value: WebformValue | undefined, part: Field): boolean {
  return !isBlank(value) && !(value === '0' && (part.kind === checkbox || part.kind === rating));
}
