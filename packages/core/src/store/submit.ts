import { isPhpArray, isPromise } from '../array/php';
import type { Field } from '../contracts/Form';
import type { FieldError } from '../contracts/FormState';
import type { Submitted } from '../contracts/Submitted';
import { literalText } from '../markup/plainText';
import { readEntries } from '../submit/entries';
import { runSteps, type Steps } from '../submit/maybeAsync';
import { buildPosted, findTrigger, submitForm, type Posted } from '../submit/submitForm';
import { ajaxCallback, rebuild, runAjax } from './ajax';
import { statesOf } from './fieldState';
import { publish, type Errors } from './FormMemory';
import type { FormStore } from './FormStore';
import { getEntries } from './values';

/** What `onSubmit` may return. Errors are plain text, under Drupal's keys. */
export type SubmitResult = { errors?: Errors } | void | null;

export interface SubmitOptions {
  /** The pressed button's path. */
  trigger: string | undefined;
  formData(): FormData;
  /** Takes a valid submission. Without it, the browser posts the form. */
  deliver?(submitted: Submitted): unknown;
}

/** The code of an error that came back from `onSubmit`. */
export const SERVER = 'server';

/** Validates and submits. Gives whether the browser should now post the form, at once if nothing was async. */
export function submit(store: FormStore, options: SubmitOptions): boolean | Promise<boolean> {
  const { memory } = store;
  if (memory.pending) return false;
  const finish = (posts: boolean) => {
    memory.pending = false;
    publish(memory, []);
    return posts;
  };
  const fail = (error: unknown) => {
    reportThrown(store, error, 'submit_failed', 'The form could not be sent. Your answers are still here; try again.');
    memory.failures++;
    return finish(false);
  };
  memory.pending = memory.hasSubmitted = true;
  try {
    const posts = runSteps(steps(store, options));
    if (!isPromise(posts)) return finish(posts);
    publish(memory, []);
    return posts.then(finish, fail);
  } catch (error) {
    return fail(error);
  }
}

function* steps(store: FormStore, { trigger: path, formData, deliver }: SubmitOptions): Steps<boolean> {
  const { memory } = store;
  let isComplete = true;
  while (memory.tasks.size > 0)
    yield Promise.all(memory.tasks).then((results) => (isComplete &&= !results.includes(false)));
  if (!isComplete) return false;
  const posted = buildWithInput(store);
  const pressed = posted.form.buttons.find((button) => button.path === path);
  const trigger = pressed ?? findTrigger(posted.form, {});

  const outcome = runSteps(submitForm(posted, trigger, statesByPath(store)));
  memory.lastValidation = { trigger: trigger?.path, wasAsync: isPromise(outcome) };
  yield outcome;
  const { formState } = posted;
  showErrors(store, formState.errors);
  if (formState.hasAnyErrors()) return false;

  const usesAjax = pressed && ajaxCallback(store, pressed);
  if (usesAjax) yield runAjax(store, pressed, formData, formState.storage);
  else if (formState.isRebuilding()) rebuild(store, formState.storage);
  if (usesAjax || formState.isRebuilding()) return false;
  if (!deliver) return true;

  memory.awaitsErrors = true;
  const submitted = {
    values: formState.getValues(),
    trigger: trigger?.element['#array_parents'].join('.'),
    formData: formData(),
  };
  const takeErrors = (result: unknown) => {
    const errors = Object.entries(isPhpArray(result) && isPhpArray(result.errors) ? result.errors : {});
    if (errors.length === 0) return;
    showErrors(store, new Map(errors.map(([key, message]) => [key, { code: SERVER, message: literalText(message) }])));
  };
  const result = deliver(submitted);
  yield isPromise(result) ? result.then(takeErrors) : takeErrors(result);
  return false;
}

/** Builds the form from what its controls hold, exactly as a server would from the post. */
export function buildWithInput(store: FormStore): Posted {
  const { source, options } = store.form;
  return buildPosted(source, options, readEntries(getEntries(store), store.context.limits));
}

/** The states that the visitor sees, for the fields of another build. */
export function statesByPath(store: FormStore) {
  return (field: Field) => statesOf(store, store.form.fields.get(field.path) ?? field);
}

/** Replaces all errors. */
export function showErrors({ memory }: FormStore, errors: ReadonlyMap<string, FieldError>): void {
  memory.errors = new Map(errors);
  for (const key of Object.keys(memory.givenErrors)) memory.dismissed.add(key);
  if (errors.size > 0) memory.failures++;
  publish(memory);
}

/** Tells the visitor that something failed, and the developer what. */
export function reportThrown({ memory, context }: FormStore, error: unknown, code: string, english: string): void {
  // Next.js redirects by throwing.
  if (String((error as { digest?: unknown } | null)?.digest).startsWith('NEXT_REDIRECT')) return;
  console.error(error);
  memory.errors.set('', { code: SERVER, message: context.t(code, english) });
}
