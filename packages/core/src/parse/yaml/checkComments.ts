import { EVENT_ID, type Event } from 'js-yaml';
import { excerpt, syntaxError, type Source } from '../text/Source';

/** A property at the start of a line, or after `-`, `{` or `,`. */
const PROPERTY = /^#[a-z_][\w-]*(?=:(?:\s|$))/;

/**
 * Refuses a comment that was meant as a key (`#title: Name`) or a value (`color: #fff`). YAML would drop it without a
 * word. Comments are looked for between the scalars, since a `#` inside one is text.
 */
export function checkComments(source: Source, events: Event[]): void {
  let start = 0;
  let pending: number | undefined;
  for (const event of events) {
    if (event.type !== EVENT_ID.SCALAR) {
      pending = undefined;
    } else if (event.valueStart >= 0) {
      checkBetween(source, start, event.valueStart);
      start = pending = event.valueEnd;
    } else if (pending !== undefined) {
      checkEmptyValue(source, pending);
      pending = undefined;
    }
  }
  checkBetween(source, start, source.text.length);
}

/** Checks the comments in a stretch of text that holds no scalar. */
export function checkBetween(source: Source, start: number, end: number): void {
  const between = source.text.slice(start, end);
  if (!between.includes('#')) return;
  for (const { 0: comment, index } of between.matchAll(/#.*/g)) {
    const property = PROPERTY.exec(comment)?.[0];
    if (!property) continue;
    const name = excerpt(property);
    const fix = `Write '${name}': in quotes, or put a space after the # if it is a comment.`;
    throw syntaxError(source, start + index, `YAML reads the unquoted ${name}: as a comment. ${fix}`);
  }
}

function checkEmptyValue(source: Source, keyEnd: number): void {
  const found = /^(['"]? *: +)(#[^\s#]+)/.exec(source.text.slice(keyEnd, keyEnd + 200));
  if (!found) return;
  const [, colon = '', value = ''] = found;
  const fix = 'Put the value in quotes, or a space after the # if it is a comment.';
  throw syntaxError(source, keyEnd + colon.length, `YAML reads the unquoted ${excerpt(value)} as a comment. ${fix}`);
}
