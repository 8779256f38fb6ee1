import { own } from '../support/read';
import { templateMask } from './templateMask';

/** A format for typed text. Text that does not fit is left as it is and refused, so that no key press is swallowed. */
export interface Mask {
  /** The text with the mask's punctuation and case, as far as it goes. */
  format(text: string): string;
  isComplete(text: string): boolean;
  /** A complete text as Drupal wants it, where that is stricter than what may be typed. */
  finish?(text: string): string;
  /** What a complete value looks like. */
  example: string;
  inputMode?: 'numeric' | 'decimal' | 'email';
}

const OCTET = '(25[0-5]|2[0-4]\\d|1?\\d?\\d)';
const number = patternMask(/^-?\d+(\.\d+)?$/, '1.25', 'decimal');

function money(sign: RegExp, example: string): Mask {
  return {
    ...patternMask(/^-?(\$ ?)?-?(\d+|\d{1,3}(,\d{3})+)(\.\d\d?)?$/, example, 'decimal', sign),
    finish(text) {
      const [whole = '', cents = ''] = text.replace(/[^\d.]/g, '').split('.');
      return `${text.includes('-') ? '-' : ''}$ ${BigInt(whole).toLocaleString('en')}.${cents.padEnd(2, '0')}`;
    },
  };
}

// Webform checks most of these on its server too, and takes only the signs and decimals that are taken here.
const ALIASES: Record<string, Mask> = {
  currency: money(/^[^-]*$/, '$ 1,234.50'),
  currency_negative: money(/-|^[$ 0.]*$/, '-$ 1,234.50'),
  currency_positive_negative: money(/^/, '$ 1,234.50'),
  datetime: templateMask('9999-99-99[T99:99:99]'),
  decimal: patternMask(/^\d+(\.\d+)?$/, '1.25', 'decimal'),
  decimal_negative: patternMask(/^-\d+(\.\d+)?$/, '-1.25', 'decimal'),
  decimal_positive_negative: number,
  email: patternMask(/^[^\s@]+@[^\s@]+$/, 'name@example.com', 'email'),
  integer: patternMask(/^-?\d+$/, '12', 'numeric'),
  ip: patternMask(new RegExp(`^${OCTET}(\\.${OCTET}){3}$`), '192.0.2.1', 'decimal'),
  mac: templateMask('##:##:##:##:##:##'),
  'mm/dd/yyyy': templateMask('99/99/9999'),
  'dd/mm/yyyy': templateMask('99/99/9999'),
  numeric: number,
  percentage: {
    ...patternMask(/^(100|\d\d?)( ?%)?$/, '50 %', 'numeric'),
    finish: (text) => text.replace(/( ?%)?$/, ' %'),
  },
  ssn: templateMask('999-99-9999'),
  vin: templateMask('&{17}'),
};

/** Reads `#input_mask`: a template such as `(999) 999-9999`, or settings such as `'alias': 'currency'`. */
export function readMask(source: string): Mask | undefined {
  if (!/^'[^']+'\s*:/.test(source)) return source === '' || source.length > 200 ? undefined : templateMask(source);
  const setting = (name: string) => new RegExp(`'${name}'\\s*:\\s*'([^']{1,200})'`).exec(source)?.[1];
  const template = setting('mask') ?? setting('inputFormat')?.replace(/[dmyhs]/gi, '9');
  if (template) return templateMask(template);
  const casing = setting('casing');
  if (casing === 'upper' || casing === 'lower') {
    const format = (text: string) => (casing === 'upper' ? text.toUpperCase() : text.toLowerCase());
    return { format, isComplete: () => true, example: '' };
  }
  return own(ALIASES, setting('alias') ?? '');
}

/** What is stored for text that was typed under an `#input_mask`. */
export function finishMasked(source: string, text: string): string {
  const mask = source.includes('alias') ? readMask(source) : undefined;
  return mask?.finish && mask.isComplete(text) ? mask.finish(text) : text;
}

function patternMask(pattern: RegExp, example: string, inputMode: Mask['inputMode'], sign = /^/): Mask {
  return { format: (text) => text, isComplete: (text) => pattern.test(text) && sign.test(text), example, inputMode };
}
