import type { Source } from './Source';

export type Format = 'json' | 'yaml' | 'php';

export function detectFormat({ text }: Source): Format {
  return /^\s*[{[]/.test(text) ? 'json' : 'yaml';
}
