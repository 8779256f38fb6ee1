import { isDenied } from '../array/children';
import { splitName } from '../array/paths';
import { isPhpArray } from '../array/php';
import type { Field } from '../contracts/Form';
import { descendants, findField } from '../form/fields';
import { literalText, plainText } from '../markup/plainText';
import { publish, type Errors, type FormMemory } from './FormMemory';
import type { FormStore } from './FormStore';

/** An error as the summary lists it. */
export interface ListedError {
  key: string;
  message: string;
  field: Field | undefined;
  /** The id of the control to go to, if the error has one that can be seen. */
  id: string | undefined;
  /** The name of that control. */
  name: string | undefined;
  isInline: boolean;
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
  const { memory, form, cache, idPrefix } = store;
  const messages = new Map([...memory.errors].map(([key, { message }]) => [key, message]));
  for (const [key, message] of Object.entries(memory.givenErrors)) {
    if (message && !messages.has(key) && !memory.dismissed.has(key)) messages.set(key, literalText(message));
  }
  const signature = JSON.stringify([...messages]);
  if (cache.errors?.signature === signature) return cache.errors;

  const list = [...messages].map(([key, message]): ListedError => {
    const found = findField(form, splitName(key));
    const field = found && !isDenied(found.element) ? found : undefined;
    const target =
      field && [...descendants(field)].find(({ control, element }) => control && element['#theme'] !== 'input__hidden');
    const id = target && idPrefix + (target.element['#attributes'].id ?? target.element['#id']);
    const isInline =
      !!field && [field, field.owner].some((shown) => shown?.showsErrors && !shown.element['#error_no_message']);
    return { key, message, field, id, name: target?.control?.name, isInline };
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
  return (cache.errors = { signature, list, byKey: Object.fromEntries(messages), byFieldKey, groups });
}

/** The error on a field, or on the field that it is a part of. */
export function errorOf({ byFieldKey }: ErrorIndex, field: Field): ListedError | undefined {
  const parents = field.element['#parents'];
  for (let length = 1; length <= parents.length; length++) {
    const error = byFieldKey.get(parents.slice(0, length).join(']['));
    if (error) return error;
  }
  return undefined;
}

/** The errors that Drupal wrote into a form which it had built and validated. */
export function errorsInArray(fields: Iterable<Field>): Errors {
  const errors = [...fields].filter(({ element }) => element['#errors'] && !element['#error_no_message']);
  return Object.fromEntries(errors.map(({ key, element }) => [key, plainText(element['#errors'])]));
}

/** Takes a new `errors` prop. */
export function receiveErrors(memory: FormMemory, errors: Errors): void {
  if (errors === memory.givenErrors) return;
  const isSame = JSON.stringify(errors) === JSON.stringify(memory.givenErrors);
  memory.givenErrors = isPhpArray(errors) ? errors : {};
  if (isSame && (!memory.awaitsErrors || Object.keys(errors).length === 0)) return;
  memory.awaitsErrors = false;
  memory.dismissed.clear();
  if (memory.hasSubmitted && Object.keys(errors).length > 0) memory.failures++;
  publish(memory);
}
