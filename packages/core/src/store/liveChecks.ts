import { isPromise } from '../array/php';
import type { Field } from '../contracts/Form';
import type { StandardSchema } from '../contracts/StandardSchema';
import { descendants } from '../form/fields';
import { awaited, runSteps, type Steps } from '../submit/maybeAsync';
import { addErrors, BAD_INPUT } from './checkForm';
import { fieldOfError, isWithin } from './errors';
import { relatedPaths } from './fieldState';
import type { FormHost } from './FormHost';
import { publish, type LiveError, type LiveErrors } from './FormMemory';
import type { FormStore } from './FormStore';
import { checkSchema, SCHEMA } from './schema';
import { SERVER } from './showErrors';
import { affectedOwners } from './values';

/** How long typing must pause before an async validator is asked, in milliseconds. */
const PAUSE = 300;
/** Stands among the fields' paths for the check of the schema alone. */
const SCHEMA_CHECK = '#schema';

/** After these controls changed, takes away the errors that no longer hold. Those in `marked` also get new ones. */
export function checkEdited(host: FormHost, names: readonly string[], marked: readonly string[] = []): void {
  const { store } = host;
  const { memory, form } = store;
  if (marked.length + memory.errors.size + memory.checks.size + memory.givenErrors.size === 0) return;
  const fieldOf = (name: string) => form.controls.get(name)?.fields[0] ?? [];
  const [edited, units] = [names.flatMap(fieldOf), marked.flatMap(fieldOf).map(unitOf)];
  const wasEdited = (key: string) => edited.some((field) => isWithin(field, fieldOfError(form, key)));
  const owners = affectedOwners(store, names);
  for (const { path } of owners) memory.checks.delete(path);

  // Only a server can tell whether its error is put right, so an edit is taken to have done it.
  for (const key of memory.givenErrors.keys())
    if (!memory.dismissed.has(key) && wasEdited(key)) settle(store, key, () => memory.dismissed.add(key));
  const subjects = new Set(units.map(subjectOf));
  let [hasWide, hasIssues] = [false, false];
  for (const [key, error] of memory.errors) {
    const field = fieldOfError(form, key);
    if (error.code === SERVER) {
      if (wasEdited(key)) settle(store, key, () => memory.errors.delete(key));
    } else if (isWide(store, error)) hasWide = true;
    else if (field && (owners.has(subjectOf(field)) || wasEdited(key))) subjects.add(subjectOf(field));
    else if (error.code === SCHEMA) hasIssues = true;
  }
  const isMarked = (field: Field) => units.some(({ path }) => path === unitOf(field).path);
  for (const subject of subjects) checkSoon(host, subject, isMarked);
  if (hasWide) checkWide(host);
  if (hasIssues) debounce(store, SCHEMA_CHECK, false, () => checkIssues(host));
}

/** Shows the errors of a field that the visitor has left. */
export function checkLeft(host: FormHost, field: Field): void {
  const { touched } = host.store.memory;
  check(host, subjectOf(field), (one) =>
    [...descendants(one)].every(({ control, element }) => {
      return !control || touched.has(control.name) || element['#theme'] === 'input__hidden';
    }),
  );
}

/** What a visitor sees as one field: a control, or the radios or the parts of a date that it belongs with. */
export function unitOf(field: Field): Field {
  let unit = field;
  for (let outer = field.parent; outer?.owner; outer = outer.parent)
    if (outer.definition?.validatesChildren || (outer === unit.parent && unit.element['#error_no_message']))
      unit = outer;
  return unit;
}

const subjectOf = (field: Field) => field.owner ?? field;

/** A callback may have read any value, and may have put its error anywhere. */
function isWide({ memory }: FormStore, { code }: LiveError): boolean {
  return code === 'custom' && memory.lastValidation?.wasAsync === false;
}

function checkSoon(host: FormHost, subject: Field, isMarked: (field: Field) => boolean): void {
  const mayBeSlow =
    host.store.memory.lastValidation?.wasAsync !== false &&
    [...descendants(subject)].some(({ element }) => element['#element_validate'] || element['#machine_name']);
  debounce(host.store, subject.path, mayBeSlow, () => check(host, subject, isMarked));
}

/** Starts a check at once, unless it was async the last time. Before there was one, `mayBeSlow` decides. */
function debounce({ memory }: FormStore, name: string, mayBeSlow: boolean, start: () => void): void {
  if (!(memory.slowChecks.get(name) ?? mayBeSlow)) return start();
  const token = {};
  memory.checks.set(name, token);
  setTimeout(() => memory.checks.get(name) === token && start(), PAUSE);
}

function check(host: FormHost, { path }: Field, isMarked: (field: Field) => boolean): void {
  const { store } = host;
  const { memory, form } = store;
  const subject = form.fields.get(path);
  if (!subject) return;
  const isOwn = (key: string) => subjectOf(fieldOfError(form, key) ?? form.root).path === path;
  run(store, path, fieldErrors(host, subject), (found) => {
    for (const [key, error] of memory.errors)
      if (isOwn(key) && error.code !== SERVER && !isWide(store, error)) replace(store, key, found.get(key));
    for (const [key, error] of found) {
      const field = fieldOfError(form, key);
      if (field && isOwn(key) && !memory.errors.has(key) && isMarked(field)) replace(store, key, error);
    }
  });
}

function* fieldErrors(host: FormHost, subject: Field): Steps<LiveErrors> {
  const { store, driver, schema } = host;
  const { root } = store.form;
  const errors: LiveErrors = driver.local ? yield* driver.local.checkField(store, subject) : new Map();
  const refused = [...host.constraints(subject)];
  const isSkipped = driver.local && root.element['#attributes'].novalidate;
  addErrors(store.form, errors, new Map(refused.filter(([, { code }]) => !isSkipped || code === BAD_INPUT)));
  if (schema) addErrors(store.form, errors, yield* issuesOf(store, schema));
  return errors;
}

/** An edit of one field may put right what the schema said of another. */
function checkIssues({ store, schema }: FormHost): void {
  if (!schema) return;
  run(store, SCHEMA_CHECK, issuesOf(store, schema), (found) => {
    for (const [key, { code }] of store.memory.errors) if (code === SCHEMA) replace(store, key, found.get(key));
  });
}

function* issuesOf(store: FormStore, schema: StandardSchema): Steps<LiveErrors> {
  return (yield* awaited(checkSchema(store, schema))).errors;
}

function checkWide(host: FormHost): void {
  const { store, driver } = host;
  const { memory, form } = store;
  const steps = driver.local?.checkForm(store, form.fields.get(memory.lastValidation?.trigger ?? '#'));
  if (!steps) return;
  run(store, '#', steps, ({ errors }) => {
    for (const [key, error] of memory.errors) if (isWide(store, error)) replace(store, key, errors.get(key));
  });
}

/** Applies what a check finds, unless a later one has begun. */
function run<T>({ memory }: FormStore, name: string, steps: Steps<T>, apply: (found: T) => void): void {
  const token = {};
  const finish = (found: T) => memory.checks.get(name) === token && memory.checks.delete(name) && apply(found);
  memory.checks.set(name, token);
  // If a validator fails, the errors stay as they are, and the next submit reports the failure.
  try {
    const found = runSteps(steps);
    if (isPromise(found)) (found as Promise<T>).then(finish, () => {});
    else finish(found);
    memory.slowChecks.set(name, isPromise(found));
  } catch {
    memory.checks.delete(name);
  }
}

function replace(store: FormStore, key: string, error: LiveError | undefined): void {
  const { errors } = store.memory;
  if (errors.get(key)?.message === error?.message) return;
  settle(store, key, () => (error ? errors.set(key, error) : errors.delete(key)));
}

function settle(store: FormStore, key: string, change: () => unknown): void {
  change();
  const field = fieldOfError(store.form, key);
  publish(store.memory, field ? relatedPaths(field) : []);
}
