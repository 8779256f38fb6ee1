import { isDenied } from '../array/children';
import { copyArray } from '../array/copyArray';
import type { FormElement } from '../array/DrupalElement';
import { getPath, joinName, setPath, splitName } from '../array/paths';
import { isPhpArray, isTrue, toText } from '../array/php';
import { resolveCallback } from '../context/callbacks';
import type { ElementDefinition } from '../contracts/defineElement';
import type { FormState } from '../contracts/FormState';
import { compilePattern } from './patterns';

const PLUMBING = new Set(['form_id', 'form_build_id', 'form_token']);

/** Gives an input its name and its `#value`. */
export function buildInput(
  element: FormElement,
  definition: ElementDefinition | undefined,
  takesDefaults: boolean,
  formState: FormState,
): void {
  element['#name'] ??= definition?.name?.(element) ?? joinName(element['#parents']);
  const isDisabled = isTrue(element['#disabled']);
  if (isDisabled) element['#attributes'][isTrue(element['#allow_focus']) ? 'readonly' : 'disabled'] = true;
  if (element['#pattern'] && !compilePattern(toText(element['#pattern']))) {
    formState.report(
      element['#path'],
      'This is no valid regular expression, or JavaScript has none like it, so it is not checked.',
      '#pattern',
    );
    element['#pattern'] = undefined;
  }
  if (definition?.control === 'button') {
    element['#takes_input'] = !isDisabled && !isDenied(element);
    return;
  }

  if (isTrue(element['#processed']) && !isFixedWhenBuilt(element, definition)) {
    element['#default_value'] = element['#value'];
    // Drupal marks radios that have no answer so, where they are null here.
    if (element['#value'] === undefined || element['#value'] === null) element['#has_garbage_value'] = false;
    element['#value'] = undefined;
  }
  const isFixed = element['#value'] !== undefined && element['#value'] !== null;
  element['#takes_input'] = !isFixed && !isDisabled && !isDenied(element);
  element['#needs_validation'] = false;
  if (!isFixed) {
    if (takesDefaults) applyDefaultValues(element, formState);
    readValue(element, definition, formState);
  }
  recordValue(element, definition, formState);
}

/** Drupal gives every input of a built form a `#value`. Only where it cannot have come from a default is it fixed. */
function isFixedWhenBuilt(element: FormElement, definition: ElementDefinition | undefined): boolean {
  if (definition?.control === 'none') return true;
  return (
    element['#theme'] === 'input__hidden' && element['#default_value'] === undefined && !isPhpArray(element['#value'])
  );
}

function applyDefaultValues(element: FormElement, { options, limits }: FormState): void {
  const value = options.defaultValues && getPath(options.defaultValues, element['#parents']);
  if (value === undefined) return;
  // A form that is shown again after a post keeps its empty option, and its idea of what is saved.
  element['#default_was_given'] = element['#default_value'] === undefined || element['#default_value'] === null;
  element['#saved_value'] = element['#default_value'] ?? '';
  element['#default_value'] = copyArray(value, limits);
}

/** Sets `#value` from the posted input, or else from the default. */
export function readValue(element: FormElement, definition: ElementDefinition | undefined, formState: FormState): void {
  const reference = element['#value_callback'];
  const custom = reference ? resolveCallback(reference, element, '#value_callback', formState) : undefined;
  const read = custom ?? definition?.value ?? asPosted;

  let value: unknown;
  if (formState.isSubmitted() && element['#takes_input']) {
    const path = splitName(element['#name']!.replace(/\[]$/, ''));
    const input = getPath(formState.getUserInput(), path) ?? null;
    value = read.call(definition, element, input, formState);
    element['#needs_validation'] = input !== null;
  }
  if (value === undefined) value = read.call(definition, element, undefined, formState);
  element['#value'] = value === undefined ? (element['#default_value'] ?? '') : value;
}

const asPosted = (_element: FormElement, input: unknown) => input ?? undefined;

/** Puts `#value` among the form's values. Those of its children go inside it later. */
export function recordValue(
  element: FormElement,
  definition: ElementDefinition | undefined,
  formState: FormState,
): void {
  const { '#parents': parents, '#value': value } = element;
  if (!hasValue(element, definition)) return;
  const values = formState.getValues();
  if (definition?.control === 'radio' && getPath(values, parents) !== undefined) return;
  // Raw input is no value for a field with parts: it may hold keys that are not among them.
  const isRaw = isPhpArray(value) && definition?.process && !definition.value && !element['#value_callback'];
  setPath(values, parents, isRaw ? {} : isPhpArray(value) ? copyArray(value, formState.limits) : value);
}

export function hasValue(element: FormElement, definition: ElementDefinition | undefined): boolean {
  if (element['#input'] !== true || definition?.control === 'button' || isTrue(element['#has_garbage_value']))
    return false;
  return !PLUMBING.has(element['#name']!);
}
