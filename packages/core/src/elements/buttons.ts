import type { DrupalElement } from '../array/DrupalElement';
import { cleanClass } from '../array/htmlNames';
import { isPhpArray, isTrue, toText } from '../array/php';
import { wrapperEntries } from '../array/wrapperEntries';
import { defineElement } from '../contracts/defineElement';
import { literalText } from '../markup/plainText';
import { fileUrl } from '../theme/buildUrl';

const DEFAULTS = { '#input': true, '#name': 'op', '#is_button': true, '#theme': 'input__submit' };

export const button = defineElement({
  defaults: { ...DEFAULTS, '#executes_submit_callback': false },
  control: 'button',
  preRender(element) {
    element['#attributes'].type = element['#submit_button'] === false ? 'button' : 'submit';
    element['#attributes'].value ??= literalText(element['#value']);
    setButtonAttributes(element, 'button');
  },
});

export const submit = defineElement({ ...button, defaults: { ...DEFAULTS, '#executes_submit_callback': true } });

export const imageButton = defineElement({
  defaults: { ...submit.defaults, '#theme': 'input__image_button', '#return_value': true, '#has_garbage_value': true },
  control: 'button',
  preRender(element, context) {
    const attributes = element['#attributes'];
    attributes.type = 'image';
    attributes.src = fileUrl(element['#src'], element['#path'], context);
    attributes.value ??= literalText(element['#value']) || undefined;
    if (isTrue(element['#title'])) attributes.alt = attributes.title = literalText(element['#title']);
    setButtonAttributes(element, 'image-button');
  },
});

function setButtonAttributes(element: DrupalElement, className: string): void {
  const attributes = element['#attributes'];
  attributes.id ??= element['#id'];
  attributes.name ??= element['#name'] || undefined;
  attributes.class.push(className, 'js-form-submit', 'form-submit');
  if (isTrue(element['#button_type']))
    attributes.class.push(`${className}--${cleanClass(toText(element['#button_type']))}`);
  if (isTrue(attributes.disabled)) attributes.class.push('is-disabled');
  if (isPhpArray(element['#limit_validation_errors'])) attributes.formnovalidate = true;
  // Two buttons may have the same name and value.
  attributes['data-ra-trigger'] = element['#path'];

  // Drupal prints a button through a wrapper, so a form that it has built names the hook there.
  const wrappers = wrapperEntries(element['#theme_wrappers']);
  const hook = wrappers.find(([name]) => name.startsWith('input__'));
  if (!hook) return;
  element['#theme'] = hook[0];
  element['#theme_wrappers'] = wrappers.filter((entry) => entry !== hook).map(([name, given]) => ({ [name]: given }));
}
