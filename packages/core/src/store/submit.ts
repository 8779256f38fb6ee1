import { isPromise } from '../array/php';
import { awaited, runSteps, type Steps } from '../submit/maybeAsync';
import { runAjax } from './ajax';
import { checkForm } from './checkForm';
import { BROWSER_POSTS, type FormHost } from './FormHost';
import { publish } from './FormMemory';
import { createRequest } from './request';
import { announce, errorsInResult, reportThrown, showErrors } from './showErrors';

/** How a submit ended. With `post`, the form is valid and it is for the browser to send it. */
export type Outcome = 'accepted' | 'post' | 'refused';

/** A press of a button. */
export interface Press {
  /** The button's path. One in markup has none. */
  path: string | undefined;
  /** Whether the button that was pressed has `formnovalidate`. */
  isUnchecked?: boolean;
}

/** Checks the form and hands it to its driver. The outcome is known at once if nothing was async. */
export function submit(host: FormHost, press: Press): Outcome | Promise<Outcome> {
  const { memory, form } = host.store;
  if (memory.pending || memory.isActionPending) return 'refused';
  const button = form.fields.get(press.path ?? '#');
  if (button?.element['#ajax'] && host.driver.ajax && !host.driver.local) {
    if ([...memory.calls].some(({ path }) => path === button.path)) return 'refused';
    return runAjax(host, button).then((isDone) => (isDone ? 'accepted' : 'refused'));
  }

  const { signal } = (memory.submission = new AbortController());
  const touched = [press.path ?? ''];
  const finish = (outcome: Outcome) => {
    memory.pending = false;
    publish(memory, touched);
    return outcome;
  };
  const fail = (error: unknown) => {
    if (signal.aborted && !host.driver.local) return finish('refused');
    const { store } = host;
    reportThrown(store, error, 'submit_failed', 'The form could not be sent. Your answers are still here; try again.');
    announce(store);
    return finish('refused');
  };
  memory.pending = memory.hasSubmitted = true;
  memory.pressed = press.path;
  try {
    const outcome = runSteps(steps(host, press, signal));
    if (!isPromise(outcome)) return finish(outcome);
    publish(memory, touched);
    return outcome.then(finish, fail);
  } catch (error) {
    return fail(error);
  }
}

function* steps(host: FormHost, { path, isUnchecked }: Press, signal: AbortSignal): Steps<Outcome> {
  const verdict = yield* checkForm(host, path, isUnchecked);
  const { store, driver } = host;
  const { memory } = store;
  const button = store.form.fields.get(path ?? '#');
  // A reply to `#ajax` may have taken the button away, and no other stands for what the visitor meant.
  if (!verdict || signal.aborted || (path !== undefined && !button)) return 'refused';
  showErrors(store, verdict.errors);
  if (verdict.errors.size > 0) return 'refused';

  const sent = driver.submit(Object.assign(createRequest(host, button, signal), { verdict }));
  if (!driver.local) memory.queue = Promise.resolve(sent).then(host.settle, host.settle);
  const result = yield* awaited(sent);
  if (result === BROWSER_POSTS) return 'post';
  const errors = errorsInResult(result);
  if (errors.size > 0) {
    showErrors(host.store, errors);
    return 'refused';
  }
  if (driver.local) return memory.errors.size > 0 ? 'refused' : 'accepted';

  // The array that stands now is the answer, so its errors are news even if they read as before.
  yield memory.queue;
  memory.dismissed.clear();
  announce(host.store);
  publish(memory);
  return memory.givenErrors.size > 0 ? 'refused' : 'accepted';
}

/** Checks the form as a submit would, and shows its errors. Gives whether there are none. */
export async function validate(host: FormHost, takesFocus: boolean): Promise<boolean> {
  const verdict = await runSteps(checkForm(host, undefined));
  if (verdict) showErrors(host.store, verdict.errors, takesFocus);
  return verdict?.errors.size === 0;
}
