import { lookalike } from '../lookalike';
import { syntaxError, type Source } from '../Source';

/** Refuses an unquoted key that is valid YAML, but surely not what was meant. */
export function checkKey(source: Source, offset: number, key: string): void {
  // A no-break space in front was meant to indent. A curly quote may start the key of an option, but not of a property.
  const cause = /^(?:\u00A0|[‘’“”„]#)/.test(key) ? lookalike(key) : undefined;
  if (cause) throw syntaxError(source, offset, cause);
  if (/^\/[/*](?:\s|$)/.test(key)) throw syntaxError(source, offset, 'In YAML, a comment starts with "# ".');
}
