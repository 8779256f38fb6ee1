import { copyArray } from '../array/copyArray';
import { getPath, setPath, splitName } from '../array/paths';
import { isPhpArray, isTrue, toText, type PhpMap } from '../array/php';
import { callbacksOf } from '../context/callbacks';
import { createContext } from '../context/createContext';
import type { Field, Form } from '../contracts/Form';
import type { FormOptions, Submission, Values } from '../contracts/FormState';
import { buildForm } from '../form/buildForm';
import { createFormState } from '../form/createFormState';
import type { MatchPattern } from '../form/patterns';
import { literalText } from '../markup/plainText';
import type { States } from '../states/evaluateStates';
import type { Steps } from './maybeAsync';
import { isInSections, sectionsOf } from './sections';
import { validateField } from './validateField';

/** A form that was built with posted input. */
export interface Posted {
  form: Form;
  formState: Submission;
}

export interface Outcome {
  values: Values;
  formState: Submission;
}

export function buildPosted(source: object, options: FormOptions, input: PhpMap, matches?: MatchPattern): Posted {
  const context = createContext(options);
  const formState = createFormState(context, input, matches);
  return { form: buildForm(copyArray(source, context.limits) as PhpMap, source, formState), formState };
}

/** The button whose name and value were posted. Without one, the form counts as sent by its first. */
export function findTrigger({ buttons }: Form, input: PhpMap): Field | undefined {
  const usable = buttons.filter(({ element }) => element['#takes_input'] && !element['#on_press']);
  const pressed = usable.findLast(({ element }) => {
    const name = toText(element['#name']);
    if (element['#src'] !== undefined) return [`${name}.x`, `${name}_x`].some((key) => Object.hasOwn(input, key));
    return getPath(input, splitName(name)) === literalText(element['#value']);
  });
  // Leaving the button out must not be a way around validation.
  return pressed ?? usable.find(({ element }) => !isPhpArray(element['#limit_validation_errors']));
}

/** Validates a posted form: each field, then the `#validate` of the button or else of the form. */
export function* validateForm(
  { form, formState }: Posted,
  trigger: Field | undefined,
  statesOf: (field: Field) => States,
): Steps<Outcome> {
  formState.trigger = trigger?.element;
  formState.lookAhead = undefined;
  yield* validateField(form.root, { formState, form: form.root.element, statesOf });
  yield* runHandlers('#validate', form, formState);

  const sections = sectionsOf(trigger);
  if (sections) keepSections(sections, formState);
  return { values: formState.getValues(), formState };
}

/** Validates, and if all is well runs the `#submit` of the button or else of the form. */
export function* submitForm(
  posted: Posted,
  trigger: Field | undefined,
  statesOf: (field: Field) => States,
): Steps<Outcome> {
  const outcome = yield* validateForm(posted, trigger, statesOf);
  yield* runSubmitHandlers(posted, trigger);
  return outcome;
}

export function* runSubmitHandlers({ form, formState }: Posted, trigger: Field | undefined): Steps<void> {
  const submits = !trigger || isTrue(trigger.element['#executes_submit_callback']);
  if (submits && !formState.hasAnyErrors() && !formState.isRebuilding()) yield* runHandlers('#submit', form, formState);
}

function* runHandlers(property: string, form: Form, formState: Submission): Steps<void> {
  const { trigger } = formState;
  const owner = trigger && isTrue(trigger[property]) ? trigger : form.root.element;
  for (const handler of callbacksOf(owner, property, formState)) yield handler(form.root.element, formState);
}

function keepSections(sections: string[][], formState: Submission): void {
  for (const key of formState.errors.keys()) if (!isInSections(key, sections)) formState.errors.delete(key);
  if (sections.some((section) => section.length === 0)) return;
  const values = formState.getValues();
  const kept = sections.map((section) => getPath(values, section));
  for (const key of Object.keys(values)) delete values[key];
  for (const [index, section] of sections.entries())
    if (kept[index] !== undefined) setPath(values, section, kept[index]);
}
