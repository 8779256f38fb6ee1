import { nameOf } from '../syntax/nameOf';
import { toText } from './convert';
import { Unknown, type PhpValue } from './PhpValue';

/** The text to show for a value, with a placeholder such as `[label]` for what is not known. */
export function draftText(value: PhpValue): string {
  if (!(value instanceof Unknown)) return toText(value);
  return value.guess === undefined ? `[${nameOf(value.node)}]` : toText(value.guess);
}
