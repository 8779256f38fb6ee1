import { RenderArrayError } from '../../array/RenderArrayError';
import { syntaxError, type Source } from './Source';

const SAMPLE = 5000;
const DIFF_HEADER = /^(?:diff --git |@@ -\d+(?:,\d+)? \+\d|--- \S.*\n\+\+\+ \S)/m;
/** In YAML, a mark in front of a property or of its indentation would become part of a key. */
const MARKED_PROPERTY = /^(?:\+ *|-)['"]#\w+['"] *(?::|=>)|^\+ {2,}\S/m;
const NUMBERED_PROPERTY = /^ *\d+[ \t:|.→]+['"]#\w+['"] *(?::|=>)/m;

/**
 * Reads a text, unless it was copied with the margin of a diff or of a listing. Keys such as `+31` and `1 day` look
 * like those, so only sure signs refuse a text that can be read.
 */
export function refuseMargin<T>(source: Source, read: () => T): T {
  const head = source.text.slice(0, SAMPLE);
  const lines = head.split('\n').filter((line) => line.trim());
  if (source.text.length > SAMPLE) lines.pop();

  function refuse(hasFailed: boolean): void {
    const isMarked = lines.every((line) => /^[-+ \\]/.test(line)) && /^\+|^-[^-\s]/m.test(head);
    const isSure = isMarked && MARKED_PROPERTY.test(head);
    if (isSure || (hasFailed && (isMarked || DIFF_HEADER.test(head)))) {
      const cause = 'This is from a diff. Remove the + or - in front of each line, and the lines that it deletes.';
      throw syntaxError(source, Math.max(head.search(/^[-+@]|^diff/m), 0), cause);
    }
    const numbers = lines.map((line) => parseInt(line));
    const isNumbered = numbers.length > 1 && numbers.every((number, at) => number === numbers[0]! + at);
    if (isNumbered && (hasFailed || NUMBERED_PROPERTY.test(head))) {
      throw syntaxError(
        source,
        head.search(/\d/),
        'Each line starts with its line number. Copy the code without them.',
      );
    }
  }

  refuse(false);
  try {
    return read();
  } catch (error) {
    if (error instanceof RenderArrayError && error.code === 'syntax') refuse(true);
    throw error;
  }
}
