import { isPhpArray } from '../array/php';
import type { Field, Form } from '../contracts/Form';
import { awaited, runSteps, type Steps } from '../submit/maybeAsync';
import { isInSections, sectionsOf } from '../submit/sections';
import { fieldOfError } from './errors';
import type { FormHost, Verdict } from './FormHost';
import type { LiveErrors } from './FormMemory';
import { checkSchema } from './schema';

/** The code for text that a date or number control shows and cannot read. */
export const BAD_INPUT = 'bad_input';

/** Waits for uploads and `#ajax` calls, and for the arrays that they bring. Gives whether all went well. */
function* finishTasks(host: FormHost): Steps<boolean> {
  const { tasks } = host.store.memory;
  let isComplete = true;
  while (tasks.size > 0) {
    if ((yield* awaited(Promise.all(tasks))).includes(false)) isComplete = false;
    yield host.settle();
  }
  return isComplete;
}

/**
 * Checks the whole form for a press of the button at `path`. If anything changes meanwhile it starts again, so the
 * verdict is on what the form holds when it is given. There is none if an upload or an `#ajax` call has failed.
 */
export function* checkForm(host: FormHost, path: string | undefined, isUnchecked = false): Steps<Verdict | undefined> {
  const { memory } = host.store;
  for (;;) {
    if (!(yield* finishTasks(host))) return undefined;
    host.sync();
    if (memory.tasks.size > 0) continue;
    const [{ inputChange, build }, { form }] = [memory, host.store];
    const first = runSteps(checkOnce(host, form.fields.get(path ?? '#'), isUnchecked));
    const verdict = yield* awaited(first);
    memory.lastValidation = { trigger: path, wasAsync: first !== verdict, version: inputChange.version };
    if (first === verdict) return verdict;
    host.sync();
    if (inputChange !== memory.inputChange || build !== memory.build || memory.tasks.size > 0) continue;
    // Half a date can be typed without a change of input.
    addErrors(form, verdict.errors, browserErrors(host, form.fields.get(path ?? '#'), isUnchecked));
    return verdict;
  }
}

function* checkOnce(host: FormHost, button: Field | undefined, isUnchecked: boolean): Steps<Verdict> {
  const { store, driver, schema } = host;
  const checked = driver.local ? yield* driver.local.checkForm(store, button) : { errors: new Map() };
  const verdict: Verdict = { ...checked, later: new Map() };
  addErrors(store.form, verdict.errors, browserErrors(host, button, isUnchecked));
  const sections = sectionsOf(button);
  if (!schema || (!sections && (isUnchecked || button?.element['#attributes'].formnovalidate))) return verdict;

  const { errors, parsed } = yield* awaited(checkSchema(store, schema));
  const { '#submit': handlers, '#ajax': ajax } = button?.element ?? ({} as Record<string, unknown>);
  const mayRebuild = driver.local && (isPhpArray(handlers) || ajax);
  const now: LiveErrors = new Map();
  for (const [key, error] of within(errors, sections))
    (mayRebuild && !fieldOfError(store.form, key) ? verdict.later : now).set(key, error);
  addErrors(store.form, verdict.errors, now);
  return { ...verdict, parsed };
}

/** What the browser would refuse on Drupal's own page. Where nobody else validates, half a date always counts. */
function browserErrors(host: FormHost, button: Field | undefined, isUnchecked: boolean): LiveErrors {
  const { store, driver } = host;
  const sections = driver.local && sectionsOf(button);
  const isSkipped =
    store.form.root.element['#attributes'].novalidate ||
    button?.element['#ajax'] ||
    (!sections && (isUnchecked || button?.element['#attributes'].formnovalidate));
  if (isSkipped && !driver.local) return new Map();
  return new Map([...within(host.constraints(), sections)].filter(([, { code }]) => !isSkipped || code === BAD_INPUT));
}

function within(errors: LiveErrors, sections: string[][] | undefined): LiveErrors {
  return sections ? new Map([...errors].filter(([key]) => isInSections(key, sections))) : errors;
}

/** Adds errors to fields that have none. Unreadable text explains more than whatever was made of the blank. */
export function addErrors(form: Form, errors: LiveErrors, more: LiveErrors): void {
  for (const [key, error] of more) {
    let isTaken = errors.has(key) && error.code !== BAD_INPUT;
    for (let outer = fieldOfError(form, key)?.parent; outer?.owner; outer = outer.parent)
      isTaken ||= outer.key !== key && errors.has(outer.key);
    if (!isTaken) errors.set(key, error);
  }
}
