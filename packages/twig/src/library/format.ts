import { excerpt, valueError } from '../values/errors';
import type { Operation } from '../values/Operation';
import { toInteger, toNumber, toText } from '../values/convert';
import { toFixed } from './numberFilters';

const SPECIFIER = /%(?:(\d{1,2})\$)?([-+ 0]{0,4})(?:'(.))?(\d{0,9})(?:\.(\d{1,2}))?([^]?)/g;

/** PHP's `sprintf`, for text, integers, decimals and hexadecimal numbers. */
export const format: Operation = (budget, template, ...values) => {
  let next = 0;
  return toText(budget, template).replace(SPECIFIER, (specifier, ...groups: (string | undefined)[]) => {
    const [position, flags = '', padding, width, precision, kind] = groups;
    budget.spend('steps');
    if (kind === '%') return '%';
    const value = values[position ? Number(position) - 1 : next++];
    let text: string;
    if (kind === 's') text = toText(budget, value).slice(0, precision ? Number(precision) : undefined);
    else if (kind === 'd') text = String(toInteger(budget, value));
    else if (kind === 'f' || kind === 'F') text = toFixed(toNumber(budget, value), Number(precision ?? 6));
    else if (kind === 'x') text = toInteger(budget, value).toString(16);
    else if (kind === 'X') text = toInteger(budget, value).toString(16).toUpperCase();
    else throw valueError(`the format "${excerpt(specifier)}" is not available. Use %s, %d, %f, %x or %%.`);
    if (kind !== 's' && flags.includes('+') && !text.startsWith('-')) text = `+${text}`;

    budget.spend('characters', Number(width));
    const fill = padding ?? (flags.includes('0') ? '0' : ' ');
    if (flags.includes('-')) return text.padEnd(Number(width), fill);
    // Zeros go between a sign and its digits.
    const sign = kind !== 's' && fill === '0' ? (/^[-+]/.exec(text)?.[0] ?? '') : '';
    return sign + text.slice(sign.length).padStart(Number(width) - sign.length, fill);
  });
};
