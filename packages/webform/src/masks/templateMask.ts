import { own } from '../support/read';
import type { Mask } from './readMask';

/** One character of a template: a place for a typed character, or punctuation. */
interface Slot {
  symbol: string;
  accepts?: RegExp;
  /** The slot that follows when the optional run that begins here is left out. */
  skipTo?: number;
}

const LETTER = /\p{L}/u;
const ALPHANUMERIC = /[\p{L}\d]/u;
const PLACES: Record<string, RegExp> = {
  9: /\d/,
  a: LETTER,
  A: LETTER,
  '*': ALPHANUMERIC,
  '&': ALPHANUMERIC,
  '#': /[\da-f]/i,
};
const UPPER_CASE = 'A&#';
const MOST_REPEATS = 64;
const MOST_SLOTS = 256;

/** A mask from a template: `9` is a digit, `a` a letter, `*` either, `[…]` optional, `{2,4}` repeats and `\` escapes. */
export function templateMask(template: string): Mask {
  const slots = readSlots(template).slice(0, MOST_SLOTS);
  const places = slots.filter((slot) => slot.accepts);
  return {
    format: (text) => fit(slots, text, true) ?? fit(slots, text, false) ?? refit(slots, text) ?? text,
    isComplete: (text) => fit(slots, text, true) !== undefined,
    example: slots.map((slot) => slot.symbol).join(''),
    inputMode: places.every((slot) => slot.symbol === '9') ? 'numeric' : undefined,
  };
}

function readSlots(template: string): Slot[] {
  const slots: Slot[] = [];
  const opened: number[] = [];
  const makeOptional = (from: number) => slots[from] && (slots[from].skipTo = slots.length);
  for (const [, escaped, plain = '', least, most] of template.matchAll(
    /(?:\\(.)|(.))(?:\{(\d+|[*+])(?:,(\d+|[*+]))?\})?/gu,
  )) {
    if (plain === '[') opened.push(slots.length);
    else if (plain === ']') makeOptional(opened.pop() ?? slots.length);
    else {
      const required = least === '*' ? 0 : Number(least) >= 0 ? Number(least) : 1;
      const count = Math.min(Number(most ?? least ?? 1) || MOST_REPEATS, MOST_REPEATS);
      for (let index = 0; index < count; index++) {
        slots.push({ symbol: escaped ?? plain, accepts: own(PLACES, plain) });
        if (index >= required) makeOptional(slots.length - 1);
      }
    }
  }
  return slots;
}

/** Lays text into the slots, adding the punctuation that it lacks. Unless `whole`, the text may end early. */
function fit(slots: Slot[], text: string, whole: boolean): string | undefined {
  const characters = [...text];
  const deadEnds = new Set<string>();

  function from(at: number, typed: number): string | undefined {
    const slot = slots[at];
    const character = characters[typed];
    if (character === undefined && (!whole || !slot)) return '';
    if (!slot || deadEnds.has(`${at},${typed}`)) return undefined;

    const isTyped = character !== undefined && (slot.accepts?.test(character) ?? character === slot.symbol);
    const skipped = () => (slot.skipTo === undefined ? undefined : from(slot.skipTo, typed));
    if (character === undefined && slot.skipTo !== undefined) return skipped();
    const rest = isTyped ? from(at + 1, typed + 1) : slot.accepts ? undefined : from(at + 1, typed);
    if (rest === undefined) {
      deadEnds.add(`${at},${typed}`);
      return skipped();
    }
    const shown = slot.accepts && character ? character : slot.symbol;
    return (slot.accepts && UPPER_CASE.includes(slot.symbol) ? shown.toUpperCase() : shown) + rest;
  }
  return from(0, 0);
}

/** After an edit in the middle, or a paste with other punctuation, only the letters and digits are still in order. */
function refit(slots: Slot[], text: string): string | undefined {
  const bare = text.replace(/[^\p{L}\d]/gu, '');
  return bare === '' ? undefined : (fit(slots, bare, true) ?? fit(slots, bare, false));
}
