import { sortedChildKeys, isDenied, awaitsAccess } from '../array/children';
import { isPhpArray, toText } from '../array/php';
import { stripTags } from '../markup/tokenize';

/** The words of a title, which may be markup or a render array, for where only text can go. */
export function plainText(value: unknown): string {
  if (!isPhpArray(value)) return stripTags(toText(value));
  if (isDenied(value) || awaitsAccess(value)) return '';
  const text = toText(value['#plain_text']) || plainText(value['#markup'] ?? value['#title'] ?? value['#value']);
  return sortedChildKeys(value).reduce((words, key) => words + plainText(value[key]), text);
}

/** Like `plainText`, where Drupal escapes a string rather than filtering it. */
export function literalText(value: unknown): string {
  return isPhpArray(value) ? plainText(value) : toText(value);
}
