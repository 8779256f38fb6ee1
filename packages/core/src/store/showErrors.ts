import { isPhpArray } from '../array/php';
import type { Field } from '../contracts/Form';
import { literalText, plainText } from '../markup/plainText';
import { currentErrors } from './errors';
import { publish, type Errors, type LiveErrors } from './FormMemory';
import type { FormStore } from './FormStore';
import { openAround } from './groups';

/** The code of an error that came from outside, and so cannot be checked here. */
export const SERVER = 'server';

/** Reads errors that the application gave. A key with no message is no error. */
export function readErrors(given: unknown): LiveErrors {
  const errors: LiveErrors = new Map();
  for (const [key, value] of Object.entries(isPhpArray(given) ? given : {})) {
    const messages = [value].flat().flatMap((message) => (message && literalText(message)) || []) as string[];
    if (messages.length === 0) continue;
    errors.set(key, { code: SERVER, message: messages.join(' '), ...(messages.length > 1 && { messages }) });
  }
  return errors;
}

/** The errors in what `onSubmit` or a driver returned. */
export function errorsInResult(result: unknown): LiveErrors {
  return readErrors(isPhpArray(result) && result.errors);
}

/** The errors that Drupal wrote into a form which it had validated. One that a child repeats is the parent's. */
export function errorsInArray(fields: Iterable<Field>): Errors {
  const own = [...fields].filter(({ element, parent }) => {
    const errors = element['#errors'];
    return errors && !element['#error_no_message'] && errors !== parent?.element['#errors'];
  });
  return Object.fromEntries(own.map(({ key, element }) => [key, plainText(element['#errors'])]));
}

/** Replaces all errors. */
export function showErrors(store: FormStore, errors: LiveErrors, takesFocus = true): void {
  const { memory } = store;
  memory.errors = new Map(errors);
  memory.checks.clear();
  for (const key of memory.givenErrors.keys()) memory.dismissed.add(key);
  if (takesFocus) announce(store);
  publish(memory);
}

/** Takes the errors of a new `errors` prop or a new array. */
export function receiveErrors(store: FormStore, given: unknown): void {
  const { memory } = store;
  const [last, next] = [memory.givenErrors, readErrors(given)];
  const isAnswer = memory.awaitsErrors && next.size > 0;
  const news = [...next.keys()].filter((key) => isAnswer || next.get(key)!.message !== last.get(key)?.message);
  if (news.length === 0 && next.size === last.size) return;
  memory.givenErrors = next;
  memory.awaitsErrors = false;
  for (const key of news) memory.dismissed.delete(key);
  // What answers a driver's submit is announced when that ends.
  if (news.length > 0 && memory.hasSubmitted && (isAnswer || !memory.pending)) announce(store);
  publish(memory);
}

/** Opens the groups around the errors, and has the summary take focus. */
export function announce(store: FormStore): void {
  const { list } = currentErrors(store);
  // Backwards, so that the tab of the first error is the one left open.
  for (const { field } of list.toReversed()) openAround(store, field);
  if (list.length > 0) store.memory.failures++;
}

/** Tells the visitor that something failed, and the developer what. */
export function reportThrown({ memory, context }: FormStore, error: unknown, code: string, english: string): void {
  // Next.js redirects by throwing.
  if (String((error as { digest?: unknown } | null)?.digest).startsWith('NEXT_REDIRECT')) return;
  console.error(error);
  memory.errors.set('', { code: SERVER, message: context.t(code, english) });
}
