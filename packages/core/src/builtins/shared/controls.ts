import type { DrupalElement } from '../../array/DrupalElement';
import { isTrue, isScalar, toText } from '../../array/php';
import { wrapperEntries } from '../../array/wrapperEntries';
import type { RenderContext } from '../../contracts/RenderContext';
import { literalText, plainText } from '../../markup/plainText';

const ATTRIBUTES = Object.fromEntries(
  'cols max maxlength min pattern placeholder rows size step value'.split(' ').map((name) => [`#${name}`, name]),
);

/** The defaults of a field that is one control inside `form_element`. */
export function fieldDefaults(theme: string, more?: Record<string, unknown>): Record<string, unknown> {
  return { '#input': true, '#theme': theme, '#theme_wrappers': ['form_element'], ...more };
}

/** Makes the attributes of a control from its properties. An attribute that is set already wins. */
export function setControlAttributes(element: DrupalElement, className: string, properties: readonly string[]): void {
  const attributes = element['#attributes'];
  attributes.id ??= element['#id'];
  attributes.name ??= element['#name'];
  for (const property of properties) {
    const value = element[property];
    if (value !== undefined && value !== null) attributes[ATTRIBUTES[property]!] ??= literalText(value);
  }
  attributes.class.push(className);
  if (isTrue(element['#required'])) {
    attributes.class.push('required');
    attributes.required = true;
  }
}

/** One line of posted text. Like a browser, it drops line breaks. */
export function lineValue(_element: DrupalElement, input: unknown): string | undefined {
  if (input === undefined || input === null) return undefined;
  return isScalar(input) ? toText(input).replace(/[\r\n]/g, '') : '';
}

export function addWrapper(element: DrupalElement, wrapper: string, overrides?: unknown, where = Infinity): void {
  const entries = wrapperEntries(element['#theme_wrappers']).toSpliced(where, 0, [wrapper, overrides]);
  element['#theme_wrappers'] = entries.map(([name, given]) => (given ? { [name]: given } : name));
}

/** Puts a group of controls that has a title or a description in a fieldset. */
export function wrapInFieldset(element: DrupalElement, { t }: RenderContext): void {
  const { '#title': title, '#id': id, '#attributes': attributes } = element;
  if (element['#title_display'] === 'attribute' && isTrue(title)) {
    const text = plainText(title);
    attributes.title = isTrue(element['#required']) ? t('title_required', '@title (Required)', { title: text }) : text;
  }
  if ((title ?? element['#description'] ?? null) === null) return;
  if (id) attributes.id = `${id}--wrapper`;
  attributes.class.push('fieldgroup', 'form-composite');
  addWrapper(element, 'fieldset');
}

/** What each option of `radios` and `checkboxes` takes from its parent. */
export function optionDefaults(parent: DrupalElement, title: unknown, key: string, index: number) {
  return {
    '#title': title,
    '#return_value': key,
    '#attributes': parent['#attributes'],
    '#ajax': parent['#ajax'],
    '#wrapped_label': parent['#wrapped_label'],
    '#error_no_message': true,
    '#weight': (index + 1) / 1000,
  };
}

/** The attributes that point a part of a composite field at the description of the whole. */
export function describedByParent(parent: DrupalElement): { 'aria-describedby'?: string } {
  return isTrue(parent['#description']) ? { 'aria-describedby': `${parent['#id']}--description` } : {};
}
