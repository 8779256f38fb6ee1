import { parseEvents, YAMLException, type Event } from 'js-yaml';
import type { RenderArrayError } from '../../array/RenderArrayError';
import { maxValues } from '../text/checkSize';
import { lookalike } from '../text/lookalike';
import { excerpt, limitErrorAt, syntaxError, type Source } from '../text/Source';
import { checkBetween } from './checkComments';

/** Characters that may be read again for the sake of closing brackets. */
const RETRY_BUDGET = 5_000_000;

/** The parser's events, and the source that their offsets point into. */
export function readEvents(given: Source): { source: Source; events: Event[] } {
  countSeparators(given);
  let source = given;
  for (let spent = 0; ; spent += source.text.length) {
    try {
      // The parser counts scalars and keys as levels too. The exact limit is applied to its events.
      return { source, events: parseEvents(source.text, { maxDepth: source.limits.depth + 3 }) };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const { text } = source;
      const offset = Math.min(error.mark?.position ?? 0, text.length);
      const isBracket = error.reason === 'deficient indentation' && /[\]}]/.test(text.charAt(offset));
      if (!isBracket || spent > RETRY_BUDGET) throw explain(source, offset, error.reason);
      // Drupal accepts a closing bracket that is level with its key. The specification wants it further in.
      source = { ...source, text: `${text.slice(0, offset)}  ${text.slice(offset)}` };
    }
  }
}

/** The parser holds all its events at once, so their number is estimated before it starts. */
function countSeparators(source: Source): void {
  const separator = /[,[{]|[-?:]\s/g;
  const most = maxValues(source.limits);
  if (source.text.length <= most) return;
  for (let count = 0; separator.test(source.text); count++) {
    if (count > most) throw limitErrorAt(source, separator.lastIndex, 'elements');
  }
}

function explain(source: Source, offset: number, reason: string): RenderArrayError {
  if (reason.startsWith('nesting exceeded')) return limitErrorAt(source, offset, 'depth');
  const { text } = source;
  const start = text.slice(0, offset).lastIndexOf('\n') + 1;
  const [line = ''] = text.slice(start, start + 1000).split('\n');
  // In brackets, an unquoted property hides the rest of its line, and the parser fails only later.
  const hidden = /^[^#\n]*[{,] +(?=#[a-z_]+: )/m.exec(text.slice(0, offset));
  if (hidden) checkBetween(source, hidden.index + hidden[0].length, offset);

  const cause =
    likelyCause(line, offset - start, reason) ??
    spaceAfterKey(text.slice(0, start + line.length)) ??
    `${reason.charAt(0).toUpperCase()}${reason.slice(1, 200)}.`;
  return syntaxError(source, offset, `Invalid YAML. ${cause}${line.trim() && ` The line is: ${excerpt(line)}`}`);
}

function likelyCause(line: string, column: number, reason: string): string | undefined {
  if (/^ *\t/.test(line)) return 'It is indented with a tab. Use spaces.';
  const character = line.charAt(column);
  if (/[@%`]/.test(character)) return `Put quotes around text that starts with ${character}.`;
  if (character === ':' && line.slice(0, column).includes(': ')) return 'Put quotes around text that holds a colon.';
  if (reason === 'deficient indentation')
    return 'A quote or bracket above is not closed, or this is indented too little.';
  return lookalike(line.replace(/^ +/, ''));
}

/** A colon before a no-break space ends no key, which the parser notices only on a later line. */
function spaceAfterKey(text: string): string | undefined {
  const [line] = /^ *[^\s:]+:\u00A0/m.exec(text) ?? [];
  return line && `After ${excerpt(line)} stands a no-break space (U+00A0). Replace it with an ordinary space.`;
}
