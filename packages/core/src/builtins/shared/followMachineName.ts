import type { FormElement } from '../../array/DrupalElement';
import { toTexts } from '../../array/lists';
import { isPhpArray, isTrue, toNumber, toText } from '../../array/php';
import type { Follower } from '../../contracts/defineElement';
import { compilePattern } from '../../form/patterns';

let transliterate: ((text: string) => string) | undefined;

export function machineNameSettings(element: FormElement) {
  const given = isPhpArray(element['#machine_name']) ? element['#machine_name'] : {};
  return {
    source: toTexts(given.source ?? 'label'),
    forbidden: toText(given.replace_pattern) || '[^a-z0-9_]+',
    replacement: toText(given.replace ?? '_'),
    standalone: isTrue(given.standalone),
    exists: given.exists,
    error: given.error,
  };
}

/** The `follows` of a machine name: it is made from its source's text, by `#machine_name` and `#maxlength`. */
export function followMachineName(element: FormElement): Follower | undefined {
  const { source, forbidden, replacement } = machineNameSettings(element);
  const pattern = compilePattern(forbidden, 'g');
  // A name that exists already is referred to elsewhere.
  if (!pattern || isTrue(element['#default_value'])) return undefined;
  return {
    source,
    derive(text) {
      const latin = transliterate?.(text) ?? text.normalize('NFKD').replace(/\p{M}/gu, '');
      const name = [...latin.toLowerCase().replace(pattern, () => replacement)].slice(
        0,
        toNumber(element['#maxlength']),
      );
      const isKept = (character: string) => character !== replacement;
      return name.slice(name.findIndex(isKept), name.findLastIndex(isKept) + 1).join('');
    },
    prepare: (text) => (transliterate || !/\P{ASCII}/u.test(text) ? undefined : load()),
  };
}

/** The tables are larger than all of this library, and most labels need none. */
async function load(): Promise<void> {
  ({ transliterate } = await import('transliteration'));
}
