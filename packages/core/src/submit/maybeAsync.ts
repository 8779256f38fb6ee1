import { isPromise } from '../array/php';

/** Work that yields whatever its callbacks return. */
export type Steps<T> = Generator<unknown, T, void>;

/** Runs steps, and stays synchronous unless one is a promise. A form can then still post from its own submit event. */
export function runSteps<T>(steps: Steps<T>): T | Promise<T> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (isPromise(step.value)) return Promise.resolve(step.value).then(() => runSteps(steps));
  }
}

/** In steps, what `await` is in an async function. */
export function* awaited<T>(value: T | PromiseLike<T>): Steps<T> {
  if (!isPromise(value)) return value as T;
  let result!: T;
  yield value.then((late) => (result = late as T));
  return result;
}
