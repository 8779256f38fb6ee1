import { defaultLimits, type Limits } from '../limits';
import { decode } from './decode';
import { detectFormat, type Format } from './detectFormat';
import { readJson } from './readJson';
import { syntaxError, type Source } from './Source';
import { toPlain } from './toPlain';
import type { Value } from './Value';
import { readYaml } from './yaml/readYaml';

/** Options of {@link parse}. */
export interface ParseOptions {
  /** The language of the text. By default it is told from how the text starts. */
  format?: 'json' | 'yaml' | 'php';
  /** Replaces default limits. `parse` reads `sourceSize`, `depth` and `elements`. */
  limits?: Partial<Limits>;
}

const readers: Record<Format, (source: Source) => Value> = { json: readJson, yaml: readYaml, php: readYaml };

/**
 * Reads a render array from JSON, YAML or PHP, and keeps the order of its keys. PHP is never run.
 *
 * @param input Text, or the bytes of a file in UTF-8 or UTF-16.
 * @returns Plain data, which can be serialized or passed from a server component to a client one.
 * @throws RenderArrayError With the line, the column and the cause.
 */
export function parse(
  input: string | Uint8Array | ArrayBuffer,
  options: ParseOptions = {},
): Record<string, unknown> | unknown[] {
  const limits = { ...defaultLimits, ...options.limits };
  const source = { text: decode(input, limits), limits };
  const value = readers[options.format ?? detectFormat(source)](source);
  if (typeof value !== 'object' || value === null) throw syntaxError(source, 0, 'This is not an array.');
  return toPlain(value, limits);
}
