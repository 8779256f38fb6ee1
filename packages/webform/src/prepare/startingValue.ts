import type { Field, Model, WebformElement } from '../model/Model';
import { mapValues, own, toFlag } from '../support/read';
import { replaceTokens } from '../tokens/replaceTokens';

/** A field's first answer: the application's, or else the query's, or else the form's default. */
export function startingValue(field: Field, model: Model): unknown {
  return (
    own(model.options.defaultValues, field.key) ??
    fromQuery(field, model) ??
    withTokens(field.writtenDefault, field, model)
  );
}

/** A field that the visitor never sees keeps the tokens that only Drupal knows, for Drupal to replace. */
export function isUnseen(field: WebformElement): boolean {
  return !field.access || field.type === 'hidden';
}

export function isPrepopulated({ access, type, properties }: Field, { settings }: Model): boolean {
  // A file's id in a link would attach somebody else's file.
  return access && !type.endsWith('_file') && (toFlag(properties['#prepopulate']) || toFlag(settings.form_prepopulate));
}

function withTokens(value: unknown, field: Field, model: Model, levels = 3): unknown {
  if (typeof value === 'string')
    return replaceTokens(value, model, { unknown: (token) => (isUnseen(field) ? token : '') });
  if (typeof value !== 'object' || value === null || levels === 0) return value;
  const replace = (item: unknown) => withTokens(item, field, model, levels - 1);
  return Array.isArray(value) ? value.map(replace) : mapValues(value, replace);
}

/** Reads `?key=a`, `?key[]=a&key[]=b` and `?key[part]=a`. */
function fromQuery(field: Field, model: Model): unknown {
  if (!isPrepopulated(field, model)) return undefined;
  const query = [...new URLSearchParams(model.options.query)];
  const nested = query
    .filter(([name]) => name.startsWith(`${field.key}[`))
    .map(([name, value]) => [name.slice(field.key.length + 1, -1), value] as const);
  if (nested.length === 0) return query.findLast(([name]) => name === field.key)?.[1];
  const hasParts = field.parts.length > 0 || field.type === 'webform_likert';
  return hasParts ? Object.fromEntries(nested) : nested.map(([, value]) => value);
}
