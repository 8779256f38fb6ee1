import { chosenKeys } from '../kinds/choices';
import { isMap, own, toFlag, toList, toNumber, toText } from '../support/read';

/** What a control shows: its text, or the chosen keys of several. An unticked box shows `''`. */
export type Shown = string | string[];
export type Test = (shown: Shown) => boolean;

/** Searches a text for a pattern, or gives up. */
export type Matcher = (pattern: string, text: string) => boolean | undefined;

interface Setting {
  isMultipleSelect: boolean;
  matches?: Matcher;
}

const OPPOSITES: Record<string, string> = { unchecked: 'checked', empty: 'filled' };

const COMPARISONS: Record<string, (value: number, reference: number) => boolean> = {
  less: (value, reference) => value < reference,
  less_equal: (value, reference) => value <= reference,
  greater: (value, reference) => value > reference,
  greater_equal: (value, reference) => value >= reference,
};

/** The test for one trigger, such as `checked: true` or `value: { between: '3:7' }`. Throws if it has none. */
export function readTrigger(written: string, reference: unknown, setting: Setting): Test {
  const opposite = own(OPPOSITES, written.replace(/^!/, ''));
  const name = opposite ?? written.replace(/^!/, '');
  const isNegated = written.startsWith('!') !== (opposite !== undefined);

  // A blank is no number, so it is neither inside a range nor outside it.
  const compare = own(COMPARISONS, name);
  if (compare) return onNumbers((value) => compare(value, toNumber(reference) ?? NaN) !== isNegated);
  if (name === 'between') {
    const [from, to] = toText(reference).split(':').map(toNumber);
    return onNumbers((value) => (value >= (from ?? -Infinity) && value <= (to ?? Infinity)) !== isNegated);
  }

  const test = readPlainTrigger(name, reference, setting);
  return isNegated ? (shown) => !test(shown) : test;
}

function readPlainTrigger(name: string, reference: unknown, setting: Setting): Test {
  if (name === 'checked' || name === 'filled') return (shown) => shown.length > 0 === toFlag(reference);
  if (name === 'pattern') {
    const pattern = new RegExp(toText(reference));
    return (shown) =>
      [shown].flat().some((text) => (setting.matches ? setting.matches(pattern.source, text) : pattern.test(text)));
  }
  if (name !== 'value') throw new Error(`"${name}" is not a trigger`);

  if (isMap(reference)) {
    const tests = Object.entries(reference).map(([inner, value]) => readTrigger(inner, value, setting));
    return (shown) => tests.every((test) => test(shown));
  }
  if (Array.isArray(reference)) {
    const wanted = chosenKeys(reference).sort().join('\n');
    return (shown) => chosenKeys(shown).sort().join('\n') === wanted;
  }
  // On Drupal's page a single value never matches a multiple select. On its server it does.
  return (shown) => !setting.isMultipleSelect && [shown].flat().includes(toText(reference));
}

function onNumbers(test: (value: number) => boolean): Test {
  return (shown) =>
    toList(shown)
      .map(toNumber)
      .some((value) => value !== undefined && test(value));
}
