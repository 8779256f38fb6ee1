import type { RenderArrayInput } from '../array/RenderElement';
import { defaultLimits, type Limits } from '../limits';
import { RenderArrayError } from '../RenderArrayError';
import { checkSize } from './checkSize';
import { decode } from './decode';
import { contentStart, detectFormat } from './detectFormat';
import { readPhp } from './php/readPhp';
import { readJson } from './readJson';
import { excerpt, syntaxError, type Source } from './Source';
import { toPlain } from './toPlain';
import { isCollection, type Collection } from './Value';
import { readYaml } from './yaml/readYaml';

/** Options of {@link parse}. */
export interface ParseOptions {
  /** The language of the text. By default it is told from how the text starts. */
  format?: 'json' | 'yaml' | 'php';
  /** Replaces default limits. `parse` reads `sourceSize`, `depth` and `elements`. */
  limits?: Partial<Limits>;
}

const readers = { json: readJson, yaml: readYaml, php: readPhp };

/**
 * Reads a render array from JSON, YAML or PHP, and keeps the order of its keys. PHP is never run.
 *
 * @param input Text, or the bytes of a file in UTF-8 or UTF-16.
 * @returns Plain data, which can be serialized or passed from a server component to a client one.
 * @throws RenderArrayError With the line, the column and the cause.
 */
export function parse(input: string | Uint8Array | ArrayBuffer, options: ParseOptions = {}): RenderArrayInput {
  const given = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined);
  const limits: Limits = { ...defaultLimits, ...Object.fromEntries(given) };
  const source = { text: decode(input, limits), limits };
  try {
    const array = read(source, options.format ?? detectFormat(source));
    checkSize(array, limits);
    return toPlain(array);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    // Brackets are counted, but a raised limit or a chain of thousands of operators can still exhaust the stack.
    throw new RenderArrayError('limit', 'The "depth" of this text is more than can be read. Nest it less deeply.');
  }
}

function read(source: Source, format: keyof typeof readers): Collection {
  if (!Object.hasOwn(readers, format)) {
    throw new RenderArrayError('invalid', `Unknown format "${format}". Use "json", "yaml" or "php".`);
  }
  if (!source.text.trim()) throw syntaxError(source, 0, 'The text is empty. An empty array is written [].');
  const value = readers[format](source);
  if (isCollection(value)) return value;

  const start = contentStart(source.text);
  const found = excerpt(source.text.slice(start));
  if (!found) throw syntaxError(source, 0, 'The text holds only comments. An empty array is written [].');
  throw syntaxError(source, start, `Expected an array in JSON, YAML or PHP, but found a single value: ${found}`);
}

function isStackOverflow(error: unknown): boolean {
  // Firefox has an error of its own for it.
  return error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
}
