import type { Kind, WebformValue } from '../model/Kind';
import type { Field, Model } from '../model/Model';
import { listOptions } from '../options/listOptions';
import { htmlToText } from '../support/html';
import { member, toNumber, toText } from '../support/read';
import { describeAnswer, isBlank } from './answers';
import { isRows } from './rows';
import { checkbox, rating } from './scalars';

/** A name or an address is understood without the titles of its parts. */
const READS_AS_ONE = /^(address|webform_(address|contact|name))$/;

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
  describe(value, field, model) {
    const lines = field.parts.flatMap((part) => {
      const answer = part.access ? describeAnswer(member(value, part.key) as WebformValue, part, model).join(', ') : '';
      const title = htmlToText(toText(part.properties['#title'])).replace(/:$/, '') || part.key;
      return answer === '' ? [] : [READS_AS_ONE.test(field.type) ? answer : `${title}: ${answer}`];
    });
    return field.type === 'webform_name' ? [lines.join(' ')] : lines;
  },
  blank: () => undefined,
};

/** Typed in feet and inches, and stored in inches. */
export const height: Kind = {
  toInput(value, { parts }) {
    const total = toNumber(value);
    if (total === undefined) return {};
    const inches = Number((total % 12).toFixed(10));
    // With a step of 0.5, the option for 3 inches is `3.0`.
    const option = listOptions(parts[1]?.properties['#options']).find((each) => Number(each.value) === inches);
    return { feet: String(Math.floor(total / 12)), inches: option?.value ?? String(inches) };
  },
  toValue(input) {
    const [feet, inches] = ['feet', 'inches'].map((part) => toNumber(member(input, part)));
    return feet === undefined && inches === undefined ? '' : String((feet ?? 0) * 12 + (inches ?? 0));
  },
  describe: (value) => [`${Math.floor(Number(value) / 12)}′ ${Number(value) % 12}″`],
};

function eachPart<T>(field: Field, get: (part: Field) => T): Record<string, T> {
  return Object.fromEntries(field.parts.map((part) => [part.key, get(part)]));
}

function partValue(input: unknown, part: Field, model: Model): WebformValue {
  const held = part.access
    ? member(input, part.key)
    : part.kind.toInput(part.properties['#value'] ?? part.properties['#default_value'], part, model);
  return part.kind.toValue(held, part, model) ?? '';
}

/** A fixed part alone does not make a row, nor does the `'0'` of an unticked box or an untouched rating. */
function isAnswered(value: WebformValue | undefined, part: Field): boolean {
  return part.access && !isBlank(value) && !(value === '0' && (part.kind === checkbox || part.kind === rating));
}
