import type { DrupalElement } from '../../array/DrupalElement';
import { cleanClass } from '../../array/htmlNames';
import { isTrue, toText, isPhpArray } from '../../array/php';
import { wrapperEntries } from '../../array/wrapperEntries';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { literalText } from '../../markup/plainText';
import { inputHook } from '../hooks/input';

const DEFAULTS = { '#input': true, '#name': 'op', '#is_button': true, '#theme': 'input__submit' };

const button = defineElement({
  defaults: { ...DEFAULTS, '#executes_submit_callback': false },
  control: 'button',
  preRender(element) {
    element['#attributes'].type = element['#submit_button'] === false ? 'button' : 'submit';
    element['#attributes'].value ??= literalText(element['#value']);
    setButtonAttributes(element, 'button');
  },
});

export const submit = defineElement({ ...button, defaults: { ...DEFAULTS, '#executes_submit_callback': true } });

export function setButtonAttributes(element: DrupalElement, className: string): void {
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

export const buttonType: Options = { elements: { button, submit }, extensions: [inputHook] };
