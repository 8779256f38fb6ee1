import type { Limits } from '../array/limits';
import { RenderArrayError } from '../array/RenderArrayError';
import type { RenderArrayInput } from '../contracts/RenderElement';
import { detectFormat } from './detectFormat';
import { parseWith } from './parseWith';
import { readPhp } from './php/readPhp';
import { readJson } from './json/readJson';
import type { Skip } from './text/Skip';
import { readYaml } from './yaml/readYaml';

/** Options of {@link parse}. */
export interface ParseOptions {
  /** The language of the text. By default it is told from how the text starts. */
  format?: 'json' | 'yaml' | 'php';
  /** Replaces default limits. `parse` reads `sourceSize`, `depth` and `elements`. */
  limits?: Partial<Limits>;
  /**
   * Lets PHP be read as far as it can be, and is told of each thing that was left out or assumed, in the order of the
   * text. Without it, PHP that does not spell its array out is refused.
   */
  onSkip?: (skip: Skip) => void;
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
  const { format, limits, onSkip } = options;
  if (format !== undefined && !Object.hasOwn(readers, format)) {
    throw new RenderArrayError('invalid', `Unknown format "${format}". Use "json", "yaml" or "php".`);
  }
  if (onSkip !== undefined && typeof onSkip !== 'function') {
    throw new RenderArrayError('invalid', 'onSkip must be a function. It is called for each thing that is left out.');
  }
  const skips: Skip[] = [];
  const array = parseWith((source) => readers[format ?? detectFormat(source)](source, onSkip && skips), input, limits);
  for (const skip of skips) onSkip?.(skip);
  return array;
}
