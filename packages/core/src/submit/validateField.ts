import { isDenied } from '../array/children';
import type { FormElement } from '../array/DrupalElement';
import { isPhpArray, isScalar, isTrue, toNumber, toText } from '../array/php';
import { callbacksOf } from '../context/callbacks';
import type { Field } from '../contracts/Form';
import type { FormState } from '../contracts/FormState';
import { finalize } from '../form/liveValues';
import { wholly } from '../form/patterns';
import { reject } from '../form/reject';
import type { States } from '../states/evaluateStates';
import type { Steps } from './maybeAsync';

export interface Validation {
  formState: FormState;
  form: FormElement;
  statesOf(field: Field): States;
}

/** Validates children first, and gives each value its final shape. A field that `#states` hides or disables passes. */
export function* validateField(field: Field, validation: Validation, checksRules = true): Steps<void> {
  const { element, definition } = field;
  const { formState, form } = validation;
  for (const child of field.children)
    yield* validateField(child, validation, checksRules && !definition?.validatesChildren);

  const states = validation.statesOf(field);
  const isActive = !states.hidden && !states.disabled;
  const isOpenToInput = element['#input'] || definition?.value ? element['#takes_input'] : !isDenied(element);
  if (isActive && checksRules && isOpenToInput && definition?.control !== 'button') {
    if (element['#input'] && definition?.control !== 'none') {
      checkCommonRules(element, states.required ?? isTrue(element['#required']), formState);
    }
    if (definition?.validate) yield definition.validate(element, formState, form);
  }
  finalize(field, formState);
  if (!isActive || !element['#element_validate']) return;
  for (const callback of callbacksOf(element, '#element_validate', formState)) yield callback(element, formState, form);
}

function checkCommonRules(element: FormElement, isRequired: boolean, formState: FormState): void {
  const value = element['#value'];
  const text = isScalar(value) ? toText(value) : '';
  const max = toNumber(element['#maxlength']);
  // A browser counts a line break once, and posts it as two characters.
  const length = max !== undefined && text.length > max ? [...text.replaceAll('\r\n', '\n')].length : 0;
  if (length > max!) {
    reject(element, formState, 'maxlength', '@title can have at most @max characters. It has @length.', {
      max: max!,
      length,
    });
  } else if (isRequired && (isBlank(value) || isEmptyOption(element))) {
    reject(element, formState, 'required', '@title is required.', {}, element['#required_error']);
  } else if (element['#pattern'] && text !== '') {
    const matches = formState.matches(wholly(toText(element['#pattern'])), text);
    if (matches === undefined) reject(element, formState, 'pattern_timeout', '@title could not be checked.');
    else if (!matches)
      reject(element, formState, 'pattern', '@title is not in the right form.', {}, element['#pattern_error']);
  }
}

/** The number 0 is an unticked box, and the string `'0'` is an answer. */
function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return isPhpArray(value) ? Object.values(value).every(isBlank) : !value;
}

function isEmptyOption(element: FormElement): boolean {
  return (
    isScalar(element['#empty_value']) &&
    toText(element['#value']) === toText(element['#empty_value']) &&
    isScalar(element['#value'])
  );
}
