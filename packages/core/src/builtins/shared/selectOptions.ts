import type { DrupalElement } from '../../array/DrupalElement';
import { orderedEntries } from '../../array/keyOrder';
import { getPath } from '../../array/paths';
import { type PhpMap, isPhpArray, isTrue, toNumber, toText } from '../../array/php';
import { literalText } from '../../markup/plainText';

/** An `<option>`, or with `options` an `<optgroup>`. */
export interface SelectOption {
  value: string;
  label: string;
  options?: SelectOption[];
}

const TEXT_PROPERTIES = ['#markup', '#plain_text'];
const SORT_PROPERTIES = ['#sort_options', '#sort_start'];

/** The options of a select in the order of printing. */
export function selectOptions(element: DrupalElement): SelectOption[] {
  const hasEmpty = element['#empty_value'] !== undefined && element['#empty_value'] !== null;
  return readLevel(element['#options'], element, hasEmpty ? 1 : 0);
}

/** The options that can be chosen, without their groups. */
export function flatOptions(options: SelectOption[]): SelectOption[] {
  return options.flatMap((option) => (option.options ? flatOptions(option.options) : option));
}

function readLevel(given: unknown, settings: PhpMap, unsorted: number): SelectOption[] {
  const options: SelectOption[] = [];
  for (const [value, label] of orderedEntries(given)) {
    if (value[0] === '#' && SORT_PROPERTIES.includes(value)) continue;
    if (!isPhpArray(label) || TEXT_PROPERTIES.some((name) => name in label)) {
      options.push({ value, label: literalText(label) });
    } else if (isPhpArray(getPath(label, ['option']))) {
      // Taxonomy lists hold objects of this shape, so that one value can stand twice.
      options.push(...readLevel(label.option, {}, 0));
    } else {
      options.push({ value, label: value, options: flatOptions(readLevel(label, label, 0)) });
    }
  }
  if (!isTrue(settings['#sort_options'])) return options;
  const start = toNumber(settings['#sort_start']) ?? unsorted;
  return [...options.slice(0, start), ...options.slice(start).sort(byLabel)];
}

/** Drupal compares bytes, so capitals come first. Groups go last. */
function byLabel(a: SelectOption, b: SelectOption): number {
  const [first, second] = [toText(a.label), toText(b.label)];
  return Number(!!a.options) - Number(!!b.options) || Number(first > second) - Number(first < second);
}
