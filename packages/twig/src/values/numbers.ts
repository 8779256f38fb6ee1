import { valueError } from './errors';

/** A float with no fraction, such as `2.0`. PHP tells it from the integer, and JavaScript does not. */
export class WholeFloat {
  constructor(readonly value: number) {}
}

export type PhpNumber = number | WholeFloat;

export function isNumber(value: unknown): value is PhpNumber {
  return typeof value === 'number' || value instanceof WholeFloat;
}

/** Whether PHP computes with a value as a float. */
export function isFloat(value: unknown): boolean {
  if (typeof value === 'string') return /^\s*[-+]?\d*(?:\.|\de[-+]?\d)/i.test(value);
  return value instanceof WholeFloat || (typeof value === 'number' && !Number.isSafeInteger(value));
}

export function asFloat(value: number): PhpNumber {
  return Number.isSafeInteger(value) ? new WholeFloat(value) : value;
}

/** The result of work on integers. Past 64 bits it is a float in PHP too, and below that its digits would be lost here. */
export function asInteger(value: number): number {
  if (Number.isInteger(value) && !Number.isSafeInteger(value) && Math.abs(value) < 2 ** 63)
    throw valueError(`an integer above ${Number.MAX_SAFE_INTEGER} cannot be exact here.`);
  return value === 0 ? 0 : value;
}

/** A number as PHP prints it. A float has 14 digits, which hides the error in 0.1 + 0.2. */
export function numberText(given: PhpNumber, digits = 14): string {
  const value = given instanceof WholeFloat ? given.value : given;
  if (!isFloat(given)) return String(value);
  if (!Number.isFinite(value))
    return String(value)
      .slice(0, value < 0 ? 4 : 3)
      .toUpperCase();
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  const rounded = Number(value.toPrecision(digits));
  if (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 10 ** digits) return String(rounded);
  return rounded
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .toUpperCase();
}

/** A number's exact binary value to so many decimals, with a tie going to the even digit, as in C. */
export function toFixed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return numberText(value).toLowerCase();
  if (Math.abs(value) >= 1e21) return `${BigInt(value)}${(0).toFixed(decimals).slice(1)}`;
  const exact = value.toFixed(100);
  const end = exact.length - 100 + decimals;
  const cut = exact.slice(0, decimals === 0 ? end - 1 : end);
  return /^50*$/.test(exact.slice(end)) && /[02468]$/.test(cut) ? cut : value.toFixed(decimals);
}
