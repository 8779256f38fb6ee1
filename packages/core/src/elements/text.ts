import type { DrupalElement } from '../array/DrupalElement';
import { isScalar, isTrue, toText } from '../array/php';
import { defineElement, type ElementDefinition } from '../contracts/defineElement';
import type { RenderContext } from '../contracts/RenderContext';
import { reject } from '../form/reject';
import { addWrapper, fieldDefaults, lineValue, setControlAttributes } from './controls';

const TEXT_PROPERTIES = ['#value', '#size', '#maxlength', '#placeholder', '#pattern'];

function textInput(theme: string, type: string, className: string, size: number, maxlength: number): ElementDefinition {
  return defineElement({
    defaults: fieldDefaults(`input__${theme}`, { '#size': size, '#maxlength': maxlength }),
    value: lineValue,
    preRender(element, context) {
      element['#attributes'].type = type;
      setControlAttributes(element, className, TEXT_PROPERTIES);
      if (element['#autocomplete_route_name'] || element['#autocomplete_callback']) addAutocomplete(element, context);
    },
  });
}

export function addAutocomplete(element: DrupalElement, context: RenderContext): void {
  element['#attributes'].class.push('form-autocomplete');
  if (element['#autocomplete_callback'] || context.options.autocomplete) addWrapper(element, 'autocomplete', null, 0);
}

export const textfield = textInput('textfield', 'text', 'form-text', 60, 128);
export const search = textInput('search', 'search', 'form-search', 60, 128);
export const tel = textInput('tel', 'tel', 'form-tel', 30, 128);

export const password = defineElement({
  ...textInput('password', 'password', 'form-text', 60, 128),
  // A password is never printed, so a browser never posts the default.
  value: (_element, input) =>
    input === undefined || input === null ? undefined : isScalar(input) ? toText(input) : '',
  process(element, formState) {
    if (!formState.isSubmitted() && element['#takes_input']) element['#value'] = '';
  },
  preRender(element) {
    element['#attributes'].type = 'password';
    setControlAttributes(element, 'form-text', TEXT_PROPERTIES.slice(1));
  },
});

const trimmed = (value: unknown) => (typeof value === 'string' ? value.trim() : value);

const LOCAL_PART = /^(?:[^\s\p{Cc}()<>[\]:;@\\,"]+|"(?:[^\p{Cc}"\\]|\\.)*")$/u;
const DOMAIN_LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;

function isEmail(address: string): boolean {
  const at = address.lastIndexOf('@');
  const [local, labels] = [address.slice(0, Math.max(at, 0)), address.slice(at + 1).split('.')];
  if (address.length > 1000 || !LOCAL_PART.test(local) || /^\.|\.$|^[^"]*\.\./.test(local)) return false;
  return labels.length > 1 && labels.every((label) => DOMAIN_LABEL.test(label));
}

export const email = defineElement({
  ...textInput('email', 'email', 'form-email', 60, 254),
  validate(element, formState) {
    const address = toText(element['#value']).trim();
    if (address === '' || isEmail(address)) return;
    reject(element, formState, 'email', '@title must be an email address, such as name@example.com.');
  },
  finalize: trimmed,
});

const URL_PATTERN =
  /^(?:https?|ftp|feed):\/\/(?:[\w.+!$&'()*,;=%:-]+@)?(?:[a-z\d.%-]+|\[[\da-f:]+])(?::\d+)?(?:[/?][\w#!:.?+=&@$'~*,;/()[\]%-]*)?$/i;

export const url = defineElement({
  ...textInput('url', 'url', 'form-url', 60, 255),
  validate(element, formState) {
    const address = toText(element['#value']).trim();
    if (address === '' || (URL_PATTERN.test(address) && !/%(?![\da-f]{2})/i.test(address))) return;
    reject(element, formState, 'url', '@title must be a full web address, such as https://example.com.');
  },
  finalize: trimmed,
});

const wholeText = (_element: DrupalElement, input: unknown) =>
  input === undefined || input === null ? undefined : toText(input);

export const textarea = defineElement({
  defaults: fieldDefaults('textarea', { '#cols': 60, '#rows': 5, '#resizable': 'vertical' }),
  value: wholeText,
  process(element, formState) {
    // A browser drops the line break that follows `<textarea>`, and Drupal prints none to spare.
    if (!formState.isSubmitted()) element['#value'] = toText(element['#value']).replace(/^\r?\n/, '');
  },
  preRender(element) {
    setControlAttributes(element, 'form-textarea', ['#rows', '#cols', '#maxlength', '#placeholder']);
  },
});

export const hidden = defineElement({
  defaults: { '#input': true, '#theme': 'input__hidden' },
  value: wholeText,
  preRender(element) {
    const attributes = element['#attributes'];
    attributes.type = 'hidden';
    attributes.name ??= element['#name'];
    const value = element['#value'];
    attributes.value ??= Array.isArray(value) && isTrue(value) ? value.map(toText).join(' ') : toText(value);
  },
});

export const value = defineElement({ defaults: { '#input': true }, control: 'none', value: () => undefined });
