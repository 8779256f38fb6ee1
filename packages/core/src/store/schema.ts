import { isPromise } from '../array/php';
import type { SchemaResult, StandardSchema } from '../contracts/StandardSchema';
import { findField } from '../form/fields';
import { statesOf } from './fieldState';
import type { LiveErrors } from './FormMemory';
import type { FormStore } from './FormStore';
import { getValues } from './values';

/** The code of an error that the schema found. */
export const SCHEMA = 'schema';

export interface SchemaVerdict {
  /** By the key of their field, or by their own path if they have none. */
  errors: LiveErrors;
  parsed?: unknown;
}

/** What a schema says of the form's values. It is asked once for each change of input. */
export function checkSchema(store: FormStore, schema: StandardSchema): SchemaVerdict | Promise<SchemaVerdict> {
  const { cache, memory } = store;
  const { version } = memory.inputChange;
  if (cache.schema?.version !== version || cache.schema.schema !== schema) {
    const result = schema['~standard'].validate(getValues(store));
    const verdict = isPromise(result) ? result.then((late) => placeIssues(store, late)) : placeIssues(store, result);
    cache.schema = { version, schema, verdict };
    // A schema that failed, as on a dropped connection, is asked again.
    if (isPromise(verdict)) verdict.catch(() => (cache.schema = undefined));
  }
  return cache.schema.verdict;
}

function placeIssues(store: FormStore, result: SchemaResult): SchemaVerdict {
  const errors: LiveErrors = new Map();
  if (!result.issues) return { errors, parsed: result.value };
  for (const { message, path = [] } of result.issues) {
    const keys = path.map((part) => String(typeof part === 'object' ? part.key : part));
    const field = findField(store.form, keys);
    const { hidden, disabled } = field ? statesOf(store, field) : { hidden: false, disabled: false };
    const key = field?.key ?? keys.join('][');
    if (!hidden && !disabled && !errors.has(key)) errors.set(key, { code: SCHEMA, message });
  }
  return { errors };
}
