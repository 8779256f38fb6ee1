import { isBlank } from '../kinds/answers';
import { firstControl } from '../kinds/firstControl';
import { isRows } from '../kinds/rows';
import type { Answers } from '../model/Answers';
import type { Input } from '../model/Kind';
import type { Field } from '../model/Model';
import { member, toList, toText } from '../support/read';

/** An error from a server, under the key of the control that shows it. */
export interface PlacedError {
  key: string;
  message: string;
  /** The page that it is on. Nothing if it is on every page, or has no control that can be seen. */
  page?: string;
  /** Whether it has a control that can be seen. */
  isShown: boolean;
}

/** Turns Drupal's keys into those of the controls here. An error that Drupal lists twice is kept once. */
export function placeErrors(
  errors: Record<string, unknown>,
  answers: Answers,
  inputOf: (field: Field) => Input,
): PlacedError[] {
  const placed = new Map<string, PlacedError>();
  for (const [given, text] of Object.entries(errors)) {
    const [first = '', ...rest] = given.split('][');
    const field = answers.model.fields.get(first);
    const isShown = !!field?.access && !(field.missing && !field.isStandIn) && answers.isVisible(field);
    const key = isShown ? controlKeys(field, rest, answers, inputOf(field)).join('][') : given;
    const message = toText(text);
    const isRepeated = [...placed.values()].some(
      (other) => other.message === message && rest.length === 0 && other.key.startsWith(`${first}][`),
    );
    if (!placed.has(key) && !isRepeated)
      placed.set(key, { key, message, isShown, page: isShown ? field.page?.key : undefined });
  }
  return [...placed.values()];
}

function controlKeys(field: Field, rest: string[], { model }: Answers, input: Input): string[] {
  if (rest.length === 0) return firstControl(field, [field.key]);
  if (field.type === 'webform_likert' && rest[0] === 'table') return [field.key, rest[1] ?? ''];
  if (!isRows(field.kind) || rest[0] !== 'items') return [field.key, ...rest];

  // Blank rows were not sent, so Drupal counts only the others.
  const isSent = (row: unknown) => !isBlank(field.kind.toValue({ items: [row] }, field, model));
  const sent = toList(member(input, 'items')).flatMap((row, index) => (isSent(row) ? index : []));
  const row = sent[Number(rest[1])] ?? (sent.length === 0 || field.parts.length === 0 ? 0 : undefined);
  // An error in a row that Drupal has added by itself must not be pinned on one that the visitor filled in.
  return row === undefined ? [] : [field.key, 'items', String(row), ...rest.slice(2)];
}
