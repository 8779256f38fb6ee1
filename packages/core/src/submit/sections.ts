import { toList, toTexts } from '../array/lists';
import { isPhpArray } from '../array/php';
import type { Field } from '../contracts/Form';

/** The parts of the form that a button's `#limit_validation_errors` lists, if it has that. */
export function sectionsOf(button: Field | undefined): string[][] | undefined {
  const sections = button?.element['#limit_validation_errors'];
  return isPhpArray(sections) ? toList(sections).map(toTexts) : undefined;
}

export function isInSections(errorKey: string, sections: string[][]): boolean {
  const keys = errorKey.split('][');
  return sections.some((section) => section.every((part, index) => keys[index] === part));
}
