import { excerpt } from '../../text/Source';
import { toText } from './convert';
import { draftText } from './draftText';
import { Closure, PhpArray, Unknown, type PhpValue } from './PhpValue';

/** A guess here would change what a form takes or sends. */
const NEVER_GUESSED = /^#(?:access|default_value|value|required|disabled|pattern|min|max|step|maxlength)$/;
/** Without these, a part of the page would have no words. */
const NEEDS_WORDS = /^#(?:title|markup|plain_text|options|header|rows|items|links)$/;
const SHOWS_ITS_VALUE = /^(?:submit|button|html_tag)$/;

interface Where {
  /** The `#type` of the array that holds the value. */
  type: string;
  property: string;
  path: string[];
}

/** What takes the place of a value that is not known, if anything does, and a sentence that says so. */
export function standIn(unknown: Unknown | Closure, where: Where) {
  const value = unknown instanceof Closure ? undefined : choose(unknown, where);
  const name = where.path.slice(-6).map(excerpt).join('.');
  if (value !== undefined) return { value, outcome: `${name} has "${excerpt(toText(value))}" in its place.` };
  const effect = /^#access(?:_callback)?$/.test(where.property) ? ', so the element is shown' : '';
  return { value, outcome: `${name} is left out${effect}.` };
}

function choose(unknown: Unknown, { type, property, path }: Where): Exclude<PhpValue, Unknown | Closure> | undefined {
  const key = path.at(-1);
  const isCaption = key === '#value' && SHOWS_ITS_VALUE.test(type);
  if (NEVER_GUESSED.test(property) && !isCaption) return undefined;
  const { guess } = unknown;
  if (guess instanceof Unknown || guess instanceof Closure || guess instanceof PhpArray) return undefined;
  if (guess !== undefined) return guess;
  if (key === '#url' || (key === 'url' && property === '#links')) return '#';
  // A whole list of options or rows has no words that could stand for it.
  const isWhole = key === property && !/^#(?:title|markup|plain_text)$/.test(key);
  return isCaption || (NEEDS_WORDS.test(property) && !isWhole) ? draftText(unknown) : undefined;
}
