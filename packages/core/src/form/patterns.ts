/** Whether `text` holds a match. `undefined` when that cannot be told. */
export type MatchPattern = (pattern: string, text: string) => boolean | undefined;

/** A pattern with Unicode on, as Drupal has it. PHP allows escapes that this mode forbids, so it is tried off too. */
export function compilePattern(pattern: string, flags = ''): RegExp | undefined {
  for (const mode of ['u', '']) {
    try {
      return new RegExp(pattern, flags + mode);
    } catch {
      continue;
    }
  }
  return undefined;
}

export const matchPattern: MatchPattern = (pattern, text) => compilePattern(pattern)?.test(text);
