import { isDenied } from '../array/children';
import { splitName } from '../array/paths';
import type { Field, Form } from '../contracts/Form';
import { descendants, findField } from '../form/fields';
import type { Errors, LiveError } from './FormMemory';
import type { FormStore } from './FormStore';

/** An error as the summary lists it. */
export interface ListedError extends LiveError {
  key: string;
  field: Field | undefined;
  /** The field whose wrapper prints it. */
  shownBy: Field | undefined;
  /** The control to go to, if the error has one that can be seen. */
  target: Field | undefined;
}

export interface ErrorIndex {
  signature: string;
  list: ListedError[];
  byKey: Errors;
  byFieldKey: Map<string, ListedError>;
  /** The paths of the groups around them. */
  groups: Set<string>;
}

/** The errors that stand now, in the order of the form. The same object is given until they change. */
export function currentErrors(store: FormStore): ErrorIndex {
  const { memory, form, cache } = store;
  const errors = new Map(memory.errors);
  for (const [key, error] of memory.givenErrors)
    if (!errors.has(key) && !memory.dismissed.has(key)) errors.set(key, error);
  const signature = JSON.stringify([...errors]);
  if (cache.errors?.signature === signature) return cache.errors;

  const list = [...errors].map(([key, error]): ListedError => {
    const found = fieldOfError(form, key);
    const field = found && !isDenied(found.element) ? found : undefined;
    const shownBy = field && [field, field.owner, ...descendants(field)].find(printsErrors);
    return { ...error, key, field, shownBy, target: field && firstControl(field) };
  });
  if (list.length > 1) {
    const order = new Map([...form.fields.values()].map((field, index) => [field, index]));
    list.sort((a, b) => (order.get(a.field!) ?? -1) - (order.get(b.field!) ?? -1));
  }
  const groups = new Set<string>();
  for (const { field } of list) for (let outer = field; outer; outer = outer.container) groups.add(outer.path);
  const byFieldKey = new Map(
    list.toReversed().flatMap((error) => (error.field ? [[error.field.key, error] as const] : [])),
  );
  const byKey = Object.fromEntries([...errors].map(([key, { message }]) => [key, message]));
  return (cache.errors = { signature, list, byKey, byFieldKey, groups });
}

/** The field that a key stands for, be that Drupal's, a control's name or a path with dots. */
export function fieldOfError(form: Form, key: string): Field | undefined {
  const found = findField(form, splitName(key)) ?? form.controls.get(key)?.fields[0];
  return found ?? (key.includes('.') ? (findField(form, key.split('.')) ?? form.fields.get(key)) : undefined);
}

/** The error on a field, or on the field that it is a part of. */
export function errorOf(index: ErrorIndex, field: Field): ListedError | undefined {
  const parents = field.element['#parents'];
  for (let length = parents.length; length > 0; length--) {
    const error = index.byFieldKey.get(parents.slice(0, length).join(']['));
    if (error) return error;
  }
  // Drupal repeats a parent's `#errors` on its children, whatever their `#parents` are.
  return field.element['#errors'] && field.parent?.element['#errors'] ? errorOf(index, field.parent) : undefined;
}

/** The first control in a field that can take focus, or else the first that can be seen. */
export function firstControl(field: Field): Field | undefined {
  const seen = [...descendants(field)].filter(
    ({ control, element }) => control && element['#theme'] !== 'input__hidden' && !isDenied(element),
  );
  const order = ({ element }: Field) => (field.definition?.validatesChildren ? Number(element['#weight']) || 0 : 0);
  return seen.sort((a, b) => order(a) - order(b)).find(({ element }) => !element['#attributes'].disabled) ?? seen[0];
}

/** Whether a field is the other, is inside it, or is a part of the same input. */
export function isWithin(inner: Field | undefined, outer: Field | undefined): boolean {
  return (
    !!inner && !!outer && (inner === outer || inner.owner === (outer.owner ?? outer) || isWithin(inner.parent, outer))
  );
}

function printsErrors(field: Field | undefined): boolean {
  return !!field?.showsErrors && !field.element['#error_no_message'];
}
