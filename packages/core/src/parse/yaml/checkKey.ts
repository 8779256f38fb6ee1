import { invisible, lookalike } from '../text/lookalike';
import { syntaxError, type Source } from '../text/Source';

/** Refuses an unquoted key that is valid YAML, but surely not what was meant. */
export function checkKey(source: Source, offset: number, key: string): void {
  // A no-break space in front was meant to indent. A curly quote may start the key of an option, but not of a property.
  const cause = /^(?:\u00A0|[‘’“”„]#)/.test(key) ? lookalike(key) : invisibleAtEdge(key);
  if (cause) throw syntaxError(source, offset, cause);
  if (/^\/[/*](?:\s|$)/.test(key)) throw syntaxError(source, offset, 'In YAML, a comment starts with "# ".');
}

/** Inside a word, some scripts need such characters. */
function invisibleAtEdge(key: string): string | undefined {
  return invisible(key.charAt(0) + key.slice(-1));
}
