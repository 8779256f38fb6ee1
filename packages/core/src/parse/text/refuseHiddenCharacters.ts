import { invisible } from './lookalike';
import { syntaxError, type Source } from './Source';

/** A quoted property with its value, if that is the name of a type or a hook. */
const PROPERTY =
  /(?<!\\)(['"])\p{Cf}{0,3}#[\w\p{Cf}]{1,60}\1(?=\s?\]?\s{0,3}(?::|=))(?:(?<=#(?:type|theme).)[ \]:=>'"]{1,9}[\w\p{Cf}]+)?/gu;

/** Refuses a property or a type with a character in it that cannot be seen, since it would be ignored without a word. */
export function refuseHiddenCharacters(source: Source): void {
  if (!invisible(source.text)) return;
  for (const { 0: property, index } of source.text.matchAll(PROPERTY)) {
    const cause = invisible(property);
    if (cause) throw syntaxError(source, index + property.search(/\p{Cf}/u), cause);
  }
}
