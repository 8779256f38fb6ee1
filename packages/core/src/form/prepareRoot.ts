import { addChildren } from '../array/children';
import { cleanClass, cleanId } from '../array/htmlNames';
import { isPhpArray, isTrue, own, toText, type PhpMap, largeMap } from '../array/php';
import type { FormState } from '../contracts/FormState';
import { readAttributes } from '../markup/readAttributes';
import { isInput } from './findForms';

/** Gives the root what Drupal derives from a form's id. A root that is itself a field gets a parent, and so a name. */
export function prepareRoot(source: PhpMap, formState: FormState): PhpMap {
  if (source['#type'] !== 'form' && isInput(source, formState.options)) {
    return { [toText(source['#name'] ?? source['#type']).replace(/^[#_]+/, '') || 'value']: source };
  }
  const formId = toText(source['#form_id']);
  if (!formId) return source;
  const root = Object.assign(largeMap(), source);
  if (own(formState.options.components, formId) && !isTrue(root['#theme'])) root['#theme'] = formId;
  if (isTrue(root['#processed'])) return root;

  const attributes = readAttributes(root['#attributes']);
  attributes.class.unshift(cleanClass(formId));
  root['#attributes'] = attributes;
  if (!root['#id']) {
    root['#id'] = formState.uniqueId(formId);
    root['#selector'] = cleanId(formId);
  }
  if (!isPhpArray(root.form_id)) {
    const id = formState.uniqueId(`edit-${formId}`);
    addChildren(root, [['form_id', { '#type': 'hidden', '#value': formId, '#id': id, '#parents': ['form_id'] }]]);
  }
  return root;
}
