import { toTexts } from '../array/lists';
import { toText } from '../array/php';
import type { StateTrigger, Watched } from '../contracts/States';
import { createPatternGuard, hasWatchdog } from './createPatternGuard';

type TestPattern = ReturnType<typeof createPatternGuard>;
const guards = new WeakMap<object, TestPattern>();

/**
 * The triggers that the Webform module adds to `#states`, for the `triggers` option: `pattern`, `less`, `less_equal`,
 * `greater`, `greater_equal` and `between`.
 */
export const webformTriggers: Readonly<Record<string, StateTrigger>> = {
  pattern(reference, form) {
    const pattern = new RegExp(toText(reference));
    const test = guardOf(form);
    // A search that takes too long finds nothing, as in PHP.
    return ({ value }) => toTexts(value ?? '').some((text) => test(pattern, text));
  },
  less: (limit) => onNumbers((value) => value < toFloat(limit)),
  less_equal: (limit) => onNumbers((value) => value <= toFloat(limit)),
  greater: (limit) => onNumbers((value) => value > toFloat(limit)),
  greater_equal: (limit) => onNumbers((value) => value >= toFloat(limit)),
  between(range) {
    const [from, to] = toText(range).split(':');
    return onNumbers((value) => (!from || value >= toFloat(from)) && (!to || value <= toFloat(to)));
  },
};

/** The number that a text starts with: `12 kg` is 12. */
function toFloat(value: unknown): number {
  return parseFloat(toText(value));
}

/** A blank is no number, so it is neither inside a range nor outside it. */
function onNumbers(test: (value: number) => boolean) {
  return ({ value }: Watched) => {
    const texts = toTexts(value).filter((text) => text !== '');
    return texts.length > 0 ? texts.map(toFloat).some(test) : undefined;
  };
}

/** On a server, a form's patterns share one guard. A browser can stall no one but its own visitor. */
function guardOf(form: object): TestPattern {
  if ('document' in globalThis && !hasWatchdog()) return (pattern, text) => pattern.test(text);
  return guards.get(form) ?? guards.set(form, createPatternGuard()).get(form)!;
}
