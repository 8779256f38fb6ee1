import { isBlank } from '../kinds/answers';
import type { Problem, WebformValue } from '../model/Kind';
import { computed } from '../kinds/scalars';
import { problemMessage } from './problemMessage';
import type { Field, Model } from '../model/Model';
import { isPrepopulated, isUnseen } from '../prepare/startingValue';
import { lineage } from '../model/tree';
import { own, toFlag, type Properties } from '../support/read';
import { evaluate } from '../answers/evaluate';
import type { Answers } from '../model/Answers';

const STORED_MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[+-]\d{4}$/;

/**
 * The REST route stores whatever it is sent. This makes of any data what Drupal's own page could have posted: only
 * the form's keys, in Drupal's shapes, with hidden answers cleared and fixed ones put back.
 */
export function prepareBody(model: Model, data: Properties): { body: Properties; errors: Record<string, string> } {
  const given = (field: Field) => {
    const value = isFixed(field, model) ? undefined : own(data, field.key);
    return value === undefined ? field.properties['#default_value'] : value;
  };
  const answers = evaluate(model, (field) => field.kind.toInput(given(field), field, model));
  // Drupal fills in computed and `value` elements itself.
  const fields = [...model.fields.values()].filter((field) => field.kind !== computed && field.type !== 'value');
  const body = fields
    .filter((field) => Object.hasOwn(data, field.key) || !isBlank(field.properties['#default_value']))
    .map((field) => [field.key, toWire(answers.value(field), given(field), field)] as const);
  const errors = fields.flatMap((field) => {
    const problem = findProblem(field, given(field), answers);
    return problem ? [[field.key, problemMessage(problem, field)] as const] : [];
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

function isDisabled(field: Field): boolean {
  return lineage(field).some(({ properties }) => toFlag(properties['#disabled']));
}

function toWire(value: WebformValue | undefined, given: unknown, field: Field): unknown {
  const fallback = field.properties['#default_value'];
  // A key that is left out takes its default, with the tokens replaced.
  if (isUnseen(field) && typeof value === 'string' && value === fallback && /\[[\w-]+:.+\]/.test(value))
    return undefined;
  if (value === undefined) return isBlank(fallback) ? undefined : [];
  if (value === '') return field.type === 'webform_scale' ? null : '';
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
