import { toFlag, toText, type Properties } from '../support/read';

/** The value of the "all of the above" or "none of the above" checkbox, where there is one. */
export function specialOption(properties: Properties, which: 'all' | 'none'): string | undefined {
  return toFlag(properties[`#options_${which}`]) ? toText(properties[`#options_${which}_value`]) || which : undefined;
}
