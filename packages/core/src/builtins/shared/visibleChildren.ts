import { childKeys, isDenied } from '../../array/children';
import type { DrupalElement } from '../../array/DrupalElement';
import { isTrue, isPhpArray, toText } from '../../array/php';

export function skipIfOptionalAndEmpty(element: DrupalElement): void {
  if (isTrue(element['#optional']) && !hasVisibleChildren(element)) element['#printed'] = true;
}

export function hasVisibleChildren(element: DrupalElement): boolean {
  return childKeys(element).some((key) => {
    const child = element[key];
    return isPhpArray(child) && !isDenied(child) && !['value', 'hidden', 'token'].includes(toText(child['#type']));
  });
}
