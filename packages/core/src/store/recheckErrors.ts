import { getPath, splitName } from '../array/paths';
import { isPromise } from '../array/php';
import type { Field } from '../contracts/Form';
import type { FieldError } from '../contracts/FormState';
import { descendants, findField } from '../form/fields';
import { withInput } from '../form/liveValues';
import { runSteps, type Steps } from '../submit/maybeAsync';
import { validateForm } from '../submit/submitForm';
import { validateField } from '../submit/validateField';
import { relatedPaths, statesOf } from './fieldState';
import { publish } from './FormMemory';
import type { FormStore } from './FormStore';
import { buildWithInput, SERVER, statesByPath } from './submit';
import { affectedOwners, getValues, postedInput } from './values';

/** After these controls changed, takes away the errors that no longer hold. It never adds one: only a submit does. */
export function recheckErrors(store: FormStore, names: readonly string[]): void {
  const { memory, form } = store;
  const given = Object.keys(memory.givenErrors).filter((key) => !memory.dismissed.has(key));
  if (memory.errors.size === 0 && given.length === 0) return;
  const edited = names.flatMap((name) => form.controls.get(name)?.fields[0] ?? []);
  const fieldOf = (key: string) => findField(form, splitName(key));
  const wasEdited = (key: string) => edited.some((field) => isWithin(field, fieldOf(key)));

  // Only a server can tell whether its error is put right, so an edit is taken to have done it.
  for (const key of given.filter(wasEdited)) settle(store, key, () => memory.dismissed.add(key));
  const owners = affectedOwners(store, names);
  const [local, custom] = [new Map<Field, string[]>(), [] as string[]];
  for (const [key, { code }] of memory.errors) {
    const field = fieldOf(key);
    const subject = field?.owner ?? field;
    if (code === SERVER) {
      if (wasEdited(key)) settle(store, key, () => memory.errors.delete(key));
    } else if (code === 'custom' && !memory.lastValidation?.wasAsync) custom.push(key);
    else if (subject && (owners.has(subject) || wasEdited(key)))
      local.set(subject, [...(local.get(subject) ?? []), key]);
  }
  for (const [field, keys] of local) recheck(store, keys, checkField(store, field));
  // A callback may have read any value, and may have put its error anywhere.
  if (custom.length > 0) recheck(store, custom, checkForm(store));
}

function* checkField(store: FormStore, field: Field): Steps<Map<string, FieldError>> {
  const [copy, formState] = withInput(field, (control) => postedInput(store, control), store.context);
  formState.lookAhead = (keys) => getPath(getValues(store), keys);
  yield* validateField(copy, { formState, form: store.form.root.element, statesOf: (part) => statesOf(store, part) });
  return formState.errors;
}

function* checkForm(store: FormStore): Steps<Map<string, FieldError>> {
  const posted = buildWithInput(store);
  const trigger = posted.form.fields.get(store.memory.lastValidation?.trigger ?? '#');
  return (yield* validateForm(posted, trigger, statesByPath(store))).formState.errors;
}

function recheck(store: FormStore, keys: string[], steps: Steps<Map<string, FieldError>>): void {
  const { memory } = store;
  const { version } = memory.inputChange;
  const apply = (errors: Map<string, FieldError>) => {
    for (const key of keys) {
      const [before, after] = [memory.errors.get(key), errors.get(key)];
      if (!before || after?.message === before.message) continue;
      settle(store, key, () => (after ? memory.errors.set(key, after) : memory.errors.delete(key)));
    }
  };
  // If a validator fails, the error stays, and the next submit reports the failure.
  try {
    const errors = runSteps(steps);
    if (!isPromise(errors)) return apply(errors);
    memory.checks.set(keys[0]!, version);
    errors.then((late) => memory.checks.get(keys[0]!) === version && apply(late), ignore);
  } catch {
    ignore();
  }
}

const ignore = () => {};

function settle(store: FormStore, key: string, change: () => unknown): void {
  change();
  const field = findField(store.form, splitName(key));
  publish(store.memory, field ? [...relatedPaths(field), ...[...descendants(field)].map(({ path }) => path)] : []);
}

function isWithin(inner: Field | undefined, outer: Field | undefined): boolean {
  return (
    !!inner && !!outer && (inner === outer || inner.owner === (outer.owner ?? outer) || isWithin(inner.parent, outer))
  );
}
