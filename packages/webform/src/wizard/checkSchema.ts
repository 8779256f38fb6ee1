import type { StandardSchema } from '@render-array/core';
import { hasColumns, isRows } from '../kinds/rows';
import type { Answers } from '../model/Answers';
import type { Field } from '../model/Model';
import { lineage } from '../model/tree';

export interface Verdict {
  /** Under Drupal's keys, as a server's errors are. */
  errors: Record<string, string>;
  parsed?: unknown;
}

type Result = Awaited<ReturnType<StandardSchema['~standard']['validate']>>;

/** What a schema says of a webform's `data`. An issue with a field that the visitor cannot edit now is left out. */
export function checkSchema(schema: StandardSchema, answers: Answers): Verdict | Promise<Verdict> {
  function toVerdict(result: Result): Verdict {
    if (!result.issues) return { errors: {}, parsed: result.value };
    const entries = result.issues.flatMap(({ message, path = [] }) => {
      const [key = '', ...rest] = path.map((part) => String(typeof part === 'object' ? part.key : part));
      const field = answers.model.fields.get(key);
      if (!field) return [[key, message] as const];
      const isOff = !answers.isVisible(field) || lineage(field).some((element) => answers.state(element, 'disabled'));
      return isOff ? [] : [[[key, ...controlKeys(field, rest)].join(']['), message] as const];
    });
    return { errors: Object.fromEntries(entries.reverse()) };
  }
  return andThen(schema['~standard'].validate(answers.data()), toVerdict);
}

/** Keeps a check that needs no waiting synchronous. */
export function andThen<A, B>(value: A | PromiseLike<A>, next: (value: A) => B): B | Promise<B> {
  return typeof (value as PromiseLike<A>).then === 'function' ? Promise.resolve(value).then(next) : next(value as A);
}

function controlKeys(field: Field, [first, ...rest]: string[]): string[] {
  if (first === undefined) return [];
  if (isRows(field.kind)) return ['items', first, ...(hasColumns(field) ? [] : ['_item_']), ...rest];
  return field.parts.length > 0 || field.type === 'webform_likert' ? [first, ...rest] : [];
}
