import { isScalar, isPhpArray, isTrue } from '../array/php';

/** Callbacks that have done their work by the time an element is stored. */
const SPENT = /^#(?:access_callback|after_build|lazy_builder|pre_render|process)$/;

const UNSTORABLE = new Error('unstorable');

/**
 * A deep copy that is plain data, or nothing if the value holds more. A function, a promise or a React element can
 * close over the request that made it, and an input holds a visitor's answer.
 */
export function storableCopy<T>(value: T): T | undefined {
  try {
    return copy(value, new Map()) as T;
  } catch (error) {
    if (error === UNSTORABLE) return undefined;
    throw error;
  }
}

function copy(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (value === undefined || value === null || isScalar(value)) return value;
  if (!isPhpArray(value) || isTrue(value['#input'])) throw UNSTORABLE;
  if (!copies.has(value)) {
    // A builder that has a name is started again by each request.
    const isLeftOut = (key: string) =>
      SPENT.test(key) || (key === 'pending' && value.kind === 'lazy' && value.callback);
    const entries = Object.entries(value).filter(([key]) => !isLeftOut(key));
    const copied = entries.map(([key, inner]) => [key, copy(inner, copies)] as const);
    copies.set(value, Array.isArray(value) ? copied.map(([, inner]) => inner) : Object.fromEntries(copied));
  }
  return copies.get(value);
}
