import type { FormElement } from '../array/DrupalElement';
import { getPath, setPath } from '../array/paths';
import { isPhpArray, isTrue, toText } from '../array/php';
import type { Control, Field } from '../contracts/Form';
import type { FormState, Submission, Values } from '../contracts/FormState';
import type { RenderContext } from '../contracts/RenderContext';
import { hasValue, readValue, recordValue } from './buildInput';
import { readEntries, toEntries, type Entry } from './entries';
import { createFormState } from './createFormState';
import { descendants } from './fields';

type InputOf = (control: Control) => unknown;

/** The values of a field and its children as they stand, in their final shapes. Nothing is built or validated. */
export function liveValues(field: Field, inputOf: InputOf, context: RenderContext): Values {
  const [copy, formState] = withInput(field, inputOf, context);
  finalizeAll(copy, formState);
  return formState.getValues();
}

/** A copy of a built field whose `#value` is what posting it now would give. */
export function withInput(field: Field, inputOf: InputOf, context: RenderContext): [Field, Submission] {
  const formState = createFormState(context, readEntries(entriesOf(field, inputOf), context.limits));
  return [copyWithInput(field, formState), formState];
}

/** What a browser would post for a field and its children. */
function entriesOf(field: Field, inputOf: InputOf): Entry[] {
  const controls = new Set<Control>();
  for (const { control } of descendants(field)) if (control) controls.add(control);
  return [...controls].flatMap((control) => controlEntries(control, inputOf(control)));
}

/** What a browser would post for a control that holds this input. */
export function controlEntries({ fields }: Control, input: unknown): Entry[] {
  const { definition, element } = fields[0]!;
  const name = toText(element['#name']);
  if (definition?.control === 'file' && !isTrue(element['#multiple'] ?? element['#attributes'].multiple))
    return toEntries(name, (input as File[] | null)?.[0]);
  // A native control repeats its name for each choice, with or without brackets.
  if (Array.isArray(input) && element['#attributes'].multiple)
    return input.flatMap((item) => toEntries(toText(element['#attributes'].name ?? name), item));
  return toEntries(isPhpArray(input) ? name.replace(/\[]$/, '') : name, input);
}

export function finalize({ element, definition }: Field, formState: FormState): void {
  if (!definition?.finalize || !hasValue(element, definition)) return;
  const [values, parents] = [formState.getValues(), element['#parents']];
  setPath(values, parents, definition.finalize(getPath(values, parents), element, formState));
}

function finalizeAll(field: Field, formState: FormState): void {
  for (const child of field.children) finalizeAll(child, formState);
  finalize(field, formState);
}

function copyWithInput(field: Field, formState: FormState): Field {
  const element: FormElement = { ...field.element };
  if (element['#takes_input'] && field.definition?.control !== 'button')
    readValue(element, field.definition, formState);
  recordValue(element, field.definition, formState);
  const children = field.children.map((child) => copyWithInput(child, formState));
  for (const child of children) element[child.element['#array_parents'].at(-1)!] = child.element;
  return { ...field, element, children };
}
