import { readPcre } from './readPcre';

/** Whether `text` holds a match. `undefined` when that cannot be told. */
export type MatchPattern = (pattern: string, text: string) => boolean | undefined;

const LONGEST = 10_000;
const LEADING_FLAGS = /^\(\?([ims]+)\)/;

/** A PCRE pattern as JavaScript's, if it has one of the same meaning. It counts characters, not bytes. */
export function compilePattern(pattern: string, flags = ''): RegExp | undefined {
  if (pattern.length > LONGEST) return undefined;
  const [prefix = '', own = ''] = LEADING_FLAGS.exec(pattern) ?? [];
  try {
    return new RegExp(readPcre(pattern.slice(prefix.length)), `${flags}${own}u`);
  } catch {
    return undefined;
  }
}

/** The pattern that matches a text only if all of it matches this one. */
export function wholly(pattern: string): string {
  const prefix = LEADING_FLAGS.exec(pattern)?.[0] ?? '';
  return `${prefix}^(?:${pattern.slice(prefix.length)})$`;
}

export const matchPattern: MatchPattern = (pattern, text) => compilePattern(pattern)?.test(text);
