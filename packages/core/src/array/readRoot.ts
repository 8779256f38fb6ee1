import { isPhpArray, type PhpMap } from './php';
import { RenderArrayError } from './RenderArrayError';

export function readRoot(array: unknown): PhpMap {
  if (isPhpArray(array)) return array;
  const advice = typeof array === 'string' ? ' To read JSON, YAML or PHP, pass the text to parse() first.' : '';
  const message = `A render array must be a plain object or a list, and this ${typeof array} is not.${advice}`;
  throw new RenderArrayError('invalid', message, { path: '' });
}
