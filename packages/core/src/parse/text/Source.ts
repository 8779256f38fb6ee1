import { limitError, type Limits } from '../../array/limits';
import { RenderArrayError, type RenderArrayErrorCode } from '../../array/RenderArrayError';

/** Decoded text, with `\n` for every line ending, and the limits to read it under. */
export interface Source {
  text: string;
  limits: Limits;
}

export function syntaxError({ text }: Source, offset: number, cause: string): RenderArrayError {
  return errorAt('syntax', text, offset, cause);
}

export function limitErrorAt({ text, limits }: Source, offset: number, name: keyof Limits): RenderArrayError {
  return errorAt('limit', text, offset, limitError(name, limits).message);
}

export function errorAt(code: RenderArrayErrorCode, text: string, offset: number, cause: string): RenderArrayError {
  const place = placeFinder(text)(offset);
  return new RenderArrayError(code, `Line ${place.line}, column ${place.column}: ${cause}`, place);
}

/** Gives the line and column of offsets that come in rising order, and reads the text once for them all. */
export function placeFinder(text: string): (offset: number) => { line: number; column: number } {
  let line = 1;
  let start = 0;
  let end = text.indexOf('\n');
  return (offset) => {
    for (; end !== -1 && end < offset; end = text.indexOf('\n', start)) {
      line++;
      start = end + 1;
    }
    return { line, column: offset - start + 1 };
  };
}

/** A piece of the input, short enough to stand in a message. */
export function excerpt(text: string): string {
  const [line = ''] = text.slice(0, 200).trim().split('\n');
  return line.length > 60 || line.length < text.trim().length ? `${line.slice(0, 60)}…` : line;
}

export function duplicateKeyError(source: Source, offset: number, key: string): RenderArrayError {
  return syntaxError(source, offset, `Duplicate key "${excerpt(key)}". Remove or rename one of the two.`);
}

/** Puts spaces in place of what comes before `end`, so that a parser skips it and every place stays the same. */
export function blank(text: string, end: number): string {
  return text.slice(0, end).replace(/[^\n]+/g, (line) => ' '.repeat(line.length)) + text.slice(end);
}
