import { childKeys } from '../array/children';
import { isPhpArray, isTrue, type PhpMap } from '../array/php';
import { findDefinition } from '../context/definitions';
import type { Options } from '../contracts/Options';

/** Whether an array is built as a form: it says so, or it holds an input outside any form of its own. */
export function isForm(array: PhpMap, options: Options): boolean {
  return array['#type'] === 'form' || holdsInput(array, options);
}

export function isInput(element: PhpMap, options: Options): boolean {
  return isTrue(element['#input'] ?? findDefinition(element, options)?.defaults?.['#input']);
}

function holdsInput(element: unknown, options: Options): boolean {
  if (!isPhpArray(element) || element['#type'] === 'form') return false;
  if (isInput(element, options) || isTrue(element['#tableselect'])) return true;
  return childKeys(element).some((key) => holdsInput(element[key], options));
}
