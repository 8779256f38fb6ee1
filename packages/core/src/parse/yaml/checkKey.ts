import { lookalike } from '../lookalike';
import { syntaxError, type Source } from '../Source';

/** Refuses an unquoted key that is valid YAML, but surely not what was meant. */
export function checkKey(source: Source, offset: number, key: string): void {
  // A curly quote may well start the key of an option, but not that of a property.
  const cause = /^[‘’“”„][^#]/.test(key) ? undefined : lookalike(key);
  if (cause) throw syntaxError(source, offset, cause);
  if (/^\/[/*](?:\s|$)/.test(key)) throw syntaxError(source, offset, 'In YAML, a comment starts with "# ".');
}
