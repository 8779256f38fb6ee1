import { limitError, type Limits } from '../limits';

export function decode(input: string | Uint8Array | ArrayBuffer, limits: Limits): string {
  if ((typeof input === 'string' ? input.length : input.byteLength) > limits.sourceSize)
    throw limitError('sourceSize', limits);
  const text = typeof input === 'string' ? input : new TextDecoder().decode(input);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}
