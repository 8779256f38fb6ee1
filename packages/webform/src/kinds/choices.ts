import type { Field, WebformElement } from '../model/Model';
import { specialOption } from '../options/specialOption';
import { listOptions } from '../options/listOptions';
import { htmlToText } from '../support/html';
import { isMap, mapValues, member, toFlag, toList, toText } from '../support/read';
import { cardinality, checkCount } from './answers';
import type { Kind, WebformValue } from '../model/Kind';

/** The option that stands for typed text. It is never stored. */
export const OTHER = '_other_';

export const choice: Kind = {
  toInput: (value) => toText(toList(value)[0]),
  toValue: toText,
  describe: describeChoices,
  ownsMultiple: true,
};

export const choices: Kind = {
  toInput(value, field) {
    const chosen = chosenKeys(value);
    const all = specialOption(field.properties, 'all');
    if (all === undefined) return chosen;
    const plain = plainOptions(field);
    return chosen.includes(all) || plain.every((key) => chosen.includes(key))
      ? [...new Set([...chosen, ...plain, all])]
      : chosen;
  },
  toValue(input, field) {
    const chosen = new Set(chosenKeys(input));
    const none = specialOption(field.properties, 'none');
    if (none !== undefined && chosen.has(none)) return [none];
    // A value that is no option goes last, and is left for Drupal to refuse.
    const inOrder = new Set([...optionKeys(field).filter((key) => chosen.has(key)), ...chosen]);
    return [...inOrder].filter((key) => key !== specialOption(field.properties, 'all'));
  },
  describe: describeChoices,
  blank: () => [],
  check: (value, field) => checkCount(value, choiceLimit(field)),
  ownsMultiple: true,
};

/** Options under `part`, beside a text box whose content is stored in the place of an option's key. */
export function withOther(part: string, inner: Kind): Kind {
  return {
    ...inner,
    toInput(value, field, model) {
      const values = chosenKeys(value).filter((item) => item !== OTHER);
      // Where the set of options is missing, keys cannot be told from typed text, and must not be joined into one.
      const known = new Set(field.missing && !field.isStandIn ? values : optionKeys(field));
      const typed = values.filter((item) => !known.has(item));
      const chosen = [...values.filter((item) => known.has(item)), ...(typed.length > 0 ? [OTHER] : [])];
      return { [part]: inner.toInput(chosen, field, model), other: typed.join(', ') };
    },
    toValue(input, field, model) {
      const chosen = inner.toValue(member(input, part), field, model);
      const typed = toText(member(input, 'other'));
      if (!Array.isArray(chosen)) return chosen === OTHER ? typed : chosen;
      return [...new Set(chosen.map((item) => (item === OTHER ? typed : item)))].filter((item) => item !== '');
    },
  };
}

export const likert: Kind = {
  toInput: answersByQuestion,
  toValue: answersByQuestion,
  describe(value, { properties }) {
    const answers = listOptions(properties['#answers']);
    return listOptions(properties['#questions']).flatMap((question) => {
      const answer = answers.find((option) => option.value === member(value, question.value));
      return answer ? [htmlToText(`${question.label}: ${answer.label}`)] : [];
    });
  },
  blank: () => undefined,
  ownsMultiple: true,
};

/** The keys in a list, a single key, or a map of checkboxes in which an unticked one is `0`. */
export function chosenKeys(input: unknown): string[] {
  if (!isMap(input))
    return toList(input)
      .map(toText)
      .filter((key) => key !== '');
  return Object.keys(input).filter((key) => key !== '#key_order' && (input[key] === key || toFlag(input[key])));
}

/** The options other than "all" and "none". */
export function plainOptions(field: Pick<WebformElement, 'properties'>): string[] {
  const special = [specialOption(field.properties, 'all'), specialOption(field.properties, 'none')];
  return optionKeys(field).filter((key) => !special.includes(key) && key !== OTHER);
}

/** For options, `#multiple: 1` only says that there may be several. */
export function choiceLimit(field: Pick<WebformElement, 'properties'>): number {
  return cardinality(field) > 1 ? cardinality(field) : Infinity;
}

function optionKeys({ properties }: Pick<WebformElement, 'properties'>): string[] {
  return listOptions(properties['#options']).map((option) => option.value);
}

export function describeChoices(value: WebformValue, field: Field): string[] {
  const labels = new Map(listOptions(field.properties['#options']).map((option) => [option.value, option.label]));
  return chosenKeys(value).map((key) => (labels.has(key) ? htmlToText(labels.get(key) ?? '') : key));
}

function answersByQuestion(answers: unknown, { properties }: Field): Record<string, string> {
  const ordered = mapValues(properties['#questions'], (_, question) => toText(member(answers, question)));
  return Object.fromEntries(Object.entries(ordered).filter(([key]) => key !== '#key_order'));
}
