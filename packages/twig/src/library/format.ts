import type { Budget } from '../values/Budget';
import { toInteger, toNumber, toText } from '../values/convert';
import { excerpt, valueError } from '../values/errors';
import { toFixed } from '../values/numbers';
import type { Operation } from '../values/Operation';

const SPECIFIER = /%(?:(\d{1,2})\$)?([-+ 0]{0,4})(?:'(.))?(\d{0,9})(?:\.(\d{1,2}))?([^]?)/g;

/** PHP's `sprintf`, for text, integers, decimals and hexadecimal numbers. */
export const format: Operation = (budget, template, ...values) => {
  let next = 0;
  return toText(budget, template).replace(SPECIFIER, (specifier, ...groups: (string | undefined)[]) => {
    const [position, flags = '', padding, width, precision, kind] = groups;
    budget.spend('steps');
    if (kind === '%') return '%';
    const index = position ? Number(position) - 1 : next++;
    if (!(index in values)) throw valueError(`the format "${excerpt(specifier)}" has no value.`);
    const value = values[index];
    let text: string;
    if (kind === 's') text = cutBytes(toText(budget, value), precision);
    else if (kind === 'd') text = String(toWhole(budget, value));
    else if (kind === 'f' || kind === 'F') text = toFixed(toNumber(budget, value), Number(precision ?? 6));
    else if (kind === 'x') text = BigInt.asUintN(64, toWhole(budget, value)).toString(16);
    else if (kind === 'X') text = BigInt.asUintN(64, toWhole(budget, value)).toString(16).toUpperCase();
    else throw valueError(`the format "${excerpt(specifier)}" is not available. Use %s, %d, %f, %x or %%.`);
    if (/[df]/i.test(kind) && flags.includes('+') && !text.startsWith('-')) text = `+${text}`;

    budget.spend('characters', Number(width));
    const fill = padding ?? (flags.includes('0') ? '0' : ' ');
    // PHP counts bytes.
    const length = Number(width) - (new TextEncoder().encode(text).length - text.length);
    if (flags.includes('-')) return text.padEnd(length, kind === 'd' && fill === '0' ? ' ' : fill);
    // Zeros go between a sign and its digits.
    const sign = kind !== 's' && fill === '0' ? (/^[-+]/.exec(text)?.[0] ?? '') : '';
    return sign + text.slice(sign.length).padStart(length - sign.length, fill);
  });
};

function toWhole(budget: Budget, value: unknown): bigint {
  const whole = toInteger(budget, value);
  if (!Number.isSafeInteger(whole)) throw valueError(`${whole} is too large for an integer format. Use %.0f.`);
  return BigInt(whole);
}

function cutBytes(text: string, precision: string | undefined): string {
  if (precision === undefined) return text;
  return new TextDecoder().decode(new TextEncoder().encode(text).slice(0, Number(precision)));
}
