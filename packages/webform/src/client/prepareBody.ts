import { evaluate } from '../answers/evaluate';
import { isBlank } from '../kinds/answers';
import { computed } from '../kinds/scalars';
import type { Answers } from '../model/Answers';
import type { Problem, WebformValue } from '../model/Kind';
import type { Field, Model } from '../model/Model';
import { isDisabled, lineage } from '../model/tree';
import { isPrepopulated, isUnseen } from '../prepare/startingValue';
import { checkDepth } from '../support/limits';
import { own, toFlag, toText, type Properties } from '../support/read';
import { problemMessage } from './problemMessage';

const STORED_MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[+-]\d{4}$/;

/**
 * The REST route stores whatever it is sent. This makes of any data what Drupal's own page could have posted: only
 * the form's keys, in Drupal's shapes, with hidden answers cleared and fixed ones put back.
 */
export function prepareBody(model: Model, data: Properties): { body: Properties; errors: Record<string, string> } {
  for (const [key, value] of Object.entries(data)) checkDepth(value, model.limits, key);
  const given = (field: Field) => {
    const value = own(data, field.key);
    const isTaken = value !== undefined && (!isFixed(field, model) || isFromBrowser(value, field, model));
    return isTaken ? value : field.properties['#default_value'];
  };
  const answers = evaluate(model, (field) => field.kind.toInput(given(field), field, model));
  // Drupal works out computed elements itself, and a `value` unless the page or a condition decides it.
  const isLeftToDrupal = (field: Field) =>
    field.kind === computed ||
    (field.type === 'value' &&
      !hasPageToken(field) &&
      own(model.options.defaultValues, field.key) === undefined &&
      answers.isVisible(field));
  const fields = [...model.fields.values()].filter((field) => !isLeftToDrupal(field));
  const body = fields
    .filter(
      (field) => Object.hasOwn(data, field.key) || hasPageToken(field) || !isBlank(field.properties['#default_value']),
    )
    .map((field) => [field.key, toWire(answers.value(field), given(field), field)] as const);
  const errors = fields.flatMap((field) => {
    const problem = findProblem(field, given(field), answers);
    return problem ? [[field.key, problemMessage(problem, field, model)] as const] : [];
  });
  return {
    body: Object.fromEntries(body.filter(([, value]) => value !== undefined)),
    errors: Object.fromEntries(errors),
  };
}

function isFixed(field: Field, model: Model): boolean {
  const isReadOnly = toFlag(field.properties['#readonly']) && !field.conditions.readonly;
  const isLocked = isReadOnly || isDisabled(field);
  return !field.access || (isLocked && !isPrepopulated(field, model));
}

function hasPageToken({ writtenDefault }: Field): boolean {
  return toText(writtenDefault).includes('[current-page:');
}

/** A server does not know the visitor's page, so there it takes the browser's word for what such tokens come to. */
function isFromBrowser(value: unknown, field: Field, { options }: Model): boolean {
  if (!hasPageToken(field) || options.page || options.query !== undefined || typeof value !== 'string') return false;
  const fixedTexts = toText(field.writtenDefault).split(/\[current-page:[^\]]*]/);
  return value.startsWith(fixedTexts[0] ?? '') && value.endsWith(fixedTexts.at(-1) ?? '');
}

function toWire(value: WebformValue | undefined, given: unknown, field: Field): unknown {
  const fallback = field.properties['#default_value'];
  // A key that is left out takes its default, with the tokens replaced.
  if (isUnseen(field) && typeof value === 'string' && value === fallback && /\[[\w-]+:.+\]/.test(value))
    return undefined;
  if (value === undefined) return isBlank(fallback) ? undefined : typeof fallback === 'object' ? [] : '';
  // Drupal takes a blank for a choice that these do not offer.
  if (value === '') return /^(tableselect|webform_scale)$/.test(field.type) ? null : '';
  if (typeof given === 'number' && given !== fallback && value === String(given)) return given;
  // The browser may have known the site's time zone where this caller does not.
  return typeof given === 'string' &&
    STORED_MOMENT.test(given) &&
    field.type.startsWith('date') &&
    field.type !== 'date'
    ? given
    : value;
}

function findProblem(field: Field, given: unknown, answers: Answers): Problem | undefined {
  const isOff = isDisabled(field) || lineage(field).some((element) => answers.state(element, 'disabled'));
  if (!field.access || isOff || !answers.isVisible(field)) return undefined;
  const value = answers.value(field) ?? '';
  if (value === '' && !isBlank(given) && field.parts.length === 0) return { code: 'invalid' };
  return field.kind.check?.(value, field, answers.state(field, 'required') ?? toFlag(field.properties['#required']));
}
