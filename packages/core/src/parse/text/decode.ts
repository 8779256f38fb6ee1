import { limitError, type Limits } from '../../array/limits';
import { RenderArrayError } from '../../array/RenderArrayError';
import { errorAt } from './Source';
import { withoutFence } from './withoutFence';

const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** Turns the input into text with no invisible mark in front, and with `\n` for every line ending. */
export function decode(input: unknown, limits: Limits): string {
  const content = typeof input === 'string' ? input : toBytes(input);
  if (content.length > limits.sourceSize) throw limitError('sourceSize', limits);
  const text = tidy(typeof content === 'string' ? content : decodeBytes(content));

  if (text.startsWith('ï»¿')) {
    throw encodingError('', 'This is UTF-8 that was decoded as a legacy code page. Pass the bytes of the file.');
  }
  const zero = text.indexOf('\0');
  if (zero !== -1) {
    const cause = 'Found a zero byte: this is a binary file, or UTF-16 that was decoded as UTF-8.';
    throw encodingError(text.slice(0, zero), `${cause} Pass the bytes of a text file.`);
  }
  return withoutFence(text);
}

function toBytes(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // `instanceof` fails on a buffer from another realm, such as a frame.
  const kind = Object.prototype.toString.call(input).slice(8, -1);
  if (kind === 'ArrayBuffer') return new Uint8Array(input as ArrayBuffer);
  const fix = kind === 'Object' || kind === 'Array' ? ' An array that is already parsed can be used as it is.' : '';
  throw new RenderArrayError('invalid', `parse takes a string, a Uint8Array or an ArrayBuffer, not ${kind}.${fix}`);
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    if (encoding !== 'utf-8') {
      const before = lossy.slice(0, lossy.indexOf('\uFFFD'));
      throw encodingError(before, `This UTF-16 text is damaged or cut short. ${SAVE_AS_UTF8}`);
    }
    const offset = new TextEncoder().encode(lossy).findIndex((byte, index) => byte !== bytes[index]);
    const before = new TextDecoder().decode(bytes.subarray(0, offset), { stream: true });
    const cause = 'This is not UTF-8. The file seems to be in a legacy code page, such as Windows-1252.';
    throw encodingError(before, `${cause} ${SAVE_AS_UTF8}`);
  }
}

function detectEncoding([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw encodingError('', `This is UTF-32 or a binary file. ${SAVE_AS_UTF8}`);
  }
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first character.
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return 'utf-8';
}

function tidy(text: string): string {
  const lines = text.replace(/^[\uFEFF\u200B\u200E\u2060]+/, '').replace(/\r\r?\n|\r/g, '\n');
  // DOS tools end a file with Ctrl-Z.
  return lines.endsWith('\x1a') ? lines.slice(0, -1) : lines;
}

function encodingError(textBefore: string, cause: string): RenderArrayError {
  const text = tidy(textBefore);
  return errorAt('encoding', text, text.length, cause);
}
