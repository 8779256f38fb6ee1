import { withDefaultLimits, type Limits } from '../array/limits';
import { RenderArrayError } from '../array/RenderArrayError';
import type { RenderArrayInput } from '../contracts/RenderElement';
import { checkSize } from './text/checkSize';
import { decode } from './text/decode';
import { contentStart } from './text/contentStart';
import { refuseHiddenCharacters } from './text/refuseHiddenCharacters';
import { refuseMargin } from './text/refuseMargin';
import { excerpt, syntaxError, type Source } from './text/Source';
import { toPlain } from './toPlain';
import { isCollection, type Collection, type Value } from './text/Value';

export type Text = string | Uint8Array | ArrayBuffer;
type Reader = (source: Source) => Value;

/** What every format shares: decoding, the limits, and plain data as the result. */
export function parseWith(reader: Reader, input: Text, ownLimits: Partial<Limits> | undefined): RenderArrayInput {
  const limits = withDefaultLimits(ownLimits);
  const source = { text: decode(input, limits), limits };
  try {
    const array = read(source, reader);
    checkSize(array, limits);
    refuseHiddenCharacters(source);
    return toPlain(array);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    // Brackets are counted, but a raised limit or a chain of thousands of operators can still exhaust the stack.
    throw new RenderArrayError('limit', 'The "depth" of this text is more than can be read. Nest it less deeply.');
  }
}

function read(source: Source, reader: Reader): Collection {
  if (!source.text.trim()) throw syntaxError(source, 0, 'The text is empty. An empty array is written [].');
  return refuseMargin(source, () => {
    const found = reader(source);
    return isCollection(found) ? found : refuseScalar(source);
  });
}

function refuseScalar(source: Source): never {
  const start = contentStart(source.text);
  const found = excerpt(source.text.slice(start));
  if (!found) throw syntaxError(source, 0, 'The text holds only comments. An empty array is written [].');
  throw syntaxError(source, start, `Expected an array in JSON, YAML or PHP, but found a single value: ${found}`);
}

function isStackOverflow(error: unknown): boolean {
  // Firefox has an error of its own for it.
  return error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
}
