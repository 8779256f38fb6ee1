import { awaitsAccess, isDenied } from '../array/children';
import type { DrupalElement } from '../array/DrupalElement';
import { joinPath } from '../array/paths';
import { type PhpMap, isScalar, isTrue, isPhpArray } from '../array/php';
import type { RenderContext } from '../contracts/RenderContext';
import { findCallback, callbackName } from './callbacks';
import { withDefaults } from './withDefaults';

/** Settles `#access` by `#access_callback`, and gives it. Whatever is not a clear yes denies, so nothing private shows. */
export function checkAccess(element: PhpMap, path: string, context: RenderContext): boolean {
  const { '#access': given, '#access_callback': reference } = element;
  if (given === undefined && !reference) return true;
  if (awaitsAccess(element)) {
    // It stays so if the callback throws.
    element['#access'] = false;
    const callback = findCallback(reference, context.options);
    const answer = callback?.(element);
    if (callback && isScalar(answer ?? false)) element['#access'] = isTrue(answer);
    else {
      const fault = callback ? 'must return a boolean' : 'is not a registered callback';
      const message = `The element is hidden: "${callbackName(reference) || 'the function'}" ${fault}.`;
      context.report(path, message, '#access_callback');
    }
  } else if (!isScalar(given ?? true)) {
    context.report(path, 'The element is hidden: give a boolean, not an object, a function or a promise.', '#access');
  }
  return !isDenied(element);
}

/** Settles the access of a child that its parent reads before the child's own turn, such as a row or an option. */
export function checkChildAccess(parent: DrupalElement, key: string, context: RenderContext): boolean {
  const child = parent[key];
  if (!isPhpArray(child)) return false;
  const path = joinPath(parent['#path'], key);
  if (!awaitsAccess(child)) return checkAccess(child, path, context);
  return (child['#access'] = checkAccess(withDefaults(child, path, context), path, context));
}
