import { copyArray } from './copyArray';
import type { Limits } from './limits';
import { isPhpArray, type PhpMap } from './php';
import { RenderArrayError } from './RenderArrayError';

/** A private copy of a whole render array. Anything else is refused. */
export function copyRoot(given: unknown, limits: Limits): PhpMap {
  const array = copyArray(given, limits);
  if (isPhpArray(array)) return array;
  const advice = typeof array === 'string' ? ' To read JSON, YAML or PHP, pass the text to parse() first.' : '';
  const message = `A render array must be a plain object or a list, and this ${typeof array} is not.${advice}`;
  throw new RenderArrayError('invalid', message, { path: '' });
}
