import { isTrue, plainText, type Translate } from '@render-array/core/engine';
import {
  currentInput,
  descendants,
  isDenied,
  statesOf,
  toList,
  toText,
  unitOf,
  type Control,
  type Field,
  type FormStore,
  type LiveError,
  type LiveErrors,
} from '@render-array/core/internal';
import { closest } from './dom';
import { fieldAt } from './fieldAt';
import type { FormPage } from './FormPage';
import { isButton, type NativeControl } from './nativeControls';

const CONSTRAINTS = ['min', 'max', 'step', 'pattern', 'multiple'];

/** What a browser would refuse, in one field or in the whole form. It is the same for a widget as for a native control. */
export function checkConstraints(page: FormPage, only?: Field): LiveErrors {
  const { store } = page;
  const { t } = store.context;
  const errors: LiveErrors = new Map();
  const add = (field: Field, describeAs: (title: string) => LiveError | undefined) => {
    const { element, key } = unitOf(field);
    const error = !errors.has(key) && describeAs(titleOr(plainText(element['#title']), t));
    if (error) errors.set(key, error);
  };
  const fields = new Set(only ? descendants(only) : store.form.fields.values());

  for (const native of page.controls()) {
    if (native.validity.valid || !native.willValidate || isButton(native)) continue;
    const field = fieldAt(page, native);
    // Only the control on the page knows of text that it cannot read, or of what a script has said against it.
    if (field && (native.validity.badInput || native.validity.customError)) {
      if (fields.has(field) && isChecked(store, field)) add(field, (title) => describe(native, title, t));
    } else if (!field && !only && (native.name || native.validity.badInput) && !closest(native, '[hidden]')) {
      const title = titleOr(native.labels?.[0]?.textContent ?? native.getAttribute('aria-label') ?? '', t);
      errors.set(native.name || native.id, { ...describe(native, title, t), controlId: native.id || undefined });
    }
  }
  for (const control of new Set([...fields].flatMap(({ control }) => control ?? []))) {
    const field = control.fields.find((one) => isChecked(store, one));
    if (field) add(field, (title) => checkControl(store, control, field, title));
  }
  return errors;
}

function isChecked(store: FormStore, field: Field): boolean {
  const { hidden, disabled, readonly } = statesOf(store, field);
  const attributes = field.element['#attributes'];
  const isLocked = (disabled ?? isTrue(attributes.disabled)) || (readonly ?? isTrue(attributes.readonly));
  return !hidden && !isLocked && !isDenied(field.element) && attributes.type !== 'hidden';
}

function checkControl(store: FormStore, control: Control, field: Field, title: string): LiveError | undefined {
  const { t } = store.context;
  const { element, definition } = field;
  const attributes = element['#attributes'];
  const input = currentInput(store, control);
  // A ticked box is an answer even if its value is empty, as that of Webform's terms of service is.
  if (toList(input).every((item) => item === '' && definition?.control !== 'checkbox')) {
    const isRequired = statesOf(store, field).required ?? isTrue(attributes.required);
    return isRequired ? refuse(t, 'required', '@title is required.', { title }) : undefined;
  }
  if (typeof input !== 'string' || definition?.control || element['#options']) return undefined;

  // A browser judges the length only of what was typed.
  const [min, max] = [Number(attributes.minlength), Number(attributes.maxlength ?? NaN)];
  const length = input === control.initial ? NaN : [...input.replaceAll('\r\n', '\n')].length;
  if (length < min) return tooShort(title, min, length, t);
  if (length > max && max >= 0) return tooLong(title, max, length, t);
  const type = toText(attributes.type);
  if (!type || (/^(?:text|search|tel|password)$/.test(type) && !attributes.pattern)) return undefined;

  // A control that is never shown gives the browser's own verdict, whatever component prints the field.
  const probe = document.createElement('input');
  probe.type = type;
  for (const name of CONSTRAINTS)
    if (attributes[name] !== undefined && attributes[name] !== false)
      probe.setAttribute(name, toText(attributes[name]));
  // `#pattern` is PCRE, and is checked as that.
  if (element['#pattern']) probe.removeAttribute('pattern');
  // Drupal counts a number's `#step` from `#min` or 0, and a browser from the default. Both at once could take nothing.
  if (type === 'number' && element['#step']) probe.step = 'any';
  probe.defaultValue = toText(control.initial);
  probe.value = input;
  return probe.validity.valid ? undefined : describe(probe, title, t);
}

function describe(native: NativeControl, title: string, t: Translate): LiveError {
  const { validity, min, max, step, type, value, defaultValue, minLength, maxLength } = native as HTMLInputElement;
  const values = { title, min: min || defaultValue || 0, max, step: step || 1 };
  const isNumber = type === 'number' || type === 'range';
  if (validity.customError) return { code: 'browser', message: native.validationMessage };
  if (validity.badInput) return refuse(t, 'bad_input', '@title is not complete, or is not valid.', values);
  if (validity.valueMissing) return refuse(t, 'required', '@title is required.', values);
  if (validity.tooShort) return tooShort(title, minLength, value.length, t);
  if (validity.tooLong) return tooLong(title, maxLength, value.length, t);
  if (validity.typeMismatch) {
    return type === 'url'
      ? refuse(t, 'url', '@title must be a full web address, such as https://example.com.', values)
      : refuse(t, 'email', '@title must be an email address, such as name@example.com.', values);
  }
  if (validity.rangeUnderflow) {
    return isNumber
      ? refuse(t, 'number_min', '@title must be @min or more.', values)
      : refuse(t, 'date_min', '@title must be @min or later.', values);
  }
  if (validity.rangeOverflow) {
    return isNumber
      ? refuse(t, 'number_max', '@title must be @max or less.', values)
      : refuse(t, 'date_max', '@title must be @max or earlier.', values);
  }
  if (validity.stepMismatch) {
    return isNumber
      ? refuse(t, 'number_step', '@title must go in steps of @step from @min.', values)
      : refuse(t, 'date_step', '@title is not one of the dates or times that can be chosen.', values);
  }
  return refuse(t, 'pattern', '@title is not in the right form.', values);
}

const tooShort = (title: string, min: number, length: number, t: Translate) =>
  refuse(t, 'minlength', '@title needs at least @min characters. It has @length.', { title, min, length });

const tooLong = (title: string, max: number, length: number, t: Translate) =>
  refuse(t, 'maxlength', '@title can have at most @max characters. It has @length.', { title, max, length });

function refuse(t: Translate, ...[code, english, values]: Parameters<Translate>): LiveError {
  return { code, message: t(code, english, values) };
}

function titleOr(title: string, t: Translate): string {
  return title.trim() || t('untitled', 'This field');
}
