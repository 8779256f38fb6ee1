import { childKeys, isDenied } from '../array/children';
import { copyArray } from '../array/copyArray';
import { orderedEntries } from '../array/keyOrder';
import { limitError, type Limits } from '../array/limits';
import { getPath, setPath, splitName } from '../array/paths';
import { isPhpArray, toText, type PhpMap } from '../array/php';
import { copyRoot } from '../array/copyRoot';
import { RenderArrayError } from '../array/RenderArrayError';
import { createContext } from '../context/createContext';
import type { Control, Field, Form } from '../contracts/Form';
import type { FormOptions, Values } from '../contracts/FormState';
import type { Options } from '../contracts/Options';
import type { RenderContext } from '../contracts/RenderContext';
import type { RenderArrayInput } from '../contracts/RenderElement';
import { isForm } from '../form/findForms';
import { liveValues } from '../form/liveValues';
import { compileStates } from '../states/compileStates';
import { createReader } from '../states/createReader';
import { evaluateStates, type States } from '../states/evaluateStates';
import { readEntries, toEntries, type Entry } from '../form/entries';
import { createGuardedMatcher } from './guardedPatterns';
import { runSteps } from './maybeAsync';
import { buildPosted, findTrigger, submitForm } from './submitForm';

/** A posted form: its `FormData`, its URL-encoded text, or the nested fields that a server framework made of it. */
export type SubmissionBody = FormData | URLSearchParams | string | Readonly<Record<string, unknown>>;

/** What `processSubmission` makes of a post. */
export interface SubmissionResult {
  /** Only the listed sections, if the button has `#limit_validation_errors`. */
  values: Values;
  /** Plain text, under Drupal's keys. Empty when the post is valid. */
  errors: Record<string, string>;
  /** Under the same keys, such as `required`. */
  errorCodes: Record<string, string>;
  /** The pressed button's keys, joined by dots. */
  trigger: string | undefined;
  /** Whether a callback asked for the form to be shown again. */
  rebuild: boolean;
  /** What callbacks kept with `formState.set`. Keep it on the server, and give it to the next build. */
  storage: Record<string, unknown>;
  /** All that was entered, checked or not, to show the form again with. */
  defaultValues: Values;
}

/**
 * Validates a post against the array that rendered the form, and runs its `#submit` callbacks if it is valid. Input
 * for fields that are disabled, inaccessible or unknown is ignored.
 */
export async function processSubmission(
  array: RenderArrayInput,
  body: SubmissionBody,
  given: FormOptions = {},
): Promise<SubmissionResult> {
  const { options, limits } = createContext(given);
  const input = readEntries(bodyEntries(body, limits), limits);
  const source = findPostedForm(copyRoot(array, limits), input.form_id, options) ?? array;
  const matches = createGuardedMatcher();

  let posted = buildPosted(source, options, input, matches);
  const statesOf = postedStates(posted.form, posted.formState);
  const disabled = [...posted.form.controls.values()].filter(({ fields }) =>
    fields.every((field) => statesOf(field).disabled),
  );
  if (disabled.length > 0) {
    for (const control of disabled) setPath(input, keysOf(control), undefined);
    posted = buildPosted(source, options, input, matches);
  }
  const trigger = findTrigger(posted.form, input);
  const defaultValues = liveValues(
    posted.form.root,
    (control) => getPath(input, keysOf(control)) ?? null,
    posted.formState,
  );
  const { values, formState } = await runSteps(submitForm(posted, trigger, statesOf));
  for (const { element, owner } of posted.form.fields.values()) {
    // These values are sent back to the browser, and a password never should be.
    if (element['#theme'] === 'input__password') setPath(defaultValues, (owner?.element ?? element)['#parents'], '');
  }
  return {
    values,
    errors: formState.getErrors(),
    errorCodes: Object.fromEntries([...formState.errors].map(([key, { code }]) => [key, code])),
    trigger: trigger?.element['#array_parents'].join('.'),
    rebuild: formState.isRebuilding(),
    storage: formState.storage,
    defaultValues,
  };
}

function keysOf({ fields }: Control): string[] {
  return splitName(toText(fields[0]!.element['#name']).replace(/\[]$/, ''));
}

/** Looks states up by path, so that they hold for a second build too. */
function postedStates(form: Form, context: RenderContext): (field: Field) => States {
  compileStates(form, context);
  const memo = new Map<object, unknown>();
  const reader = createReader(
    form,
    context,
    (control) => control.initial,
    undefined,
    () => memo,
  );
  return (field) => evaluateStates(form.fields.get(field.path) ?? field, reader);
}

function bodyEntries(body: SubmissionBody, limits: Limits): Iterable<Entry> {
  if (typeof body === 'string') {
    if (body.length > limits.bodySize) throw limitError('bodySize', limits);
    return new URLSearchParams(body);
  }
  if (isPhpArray(body))
    return orderedEntries(copyArray(body, limits)).flatMap(([name, value]) => toEntries(name, value));
  if (typeof body === 'object' && body !== null && Symbol.iterator in body) return body as Iterable<Entry>;
  throw new RenderArrayError(
    'invalid',
    'A body must be FormData, URLSearchParams, URL-encoded text or a plain object.',
  );
}

/** In a page, the form that `form_id` names, or else the first. */
function findPostedForm(array: PhpMap, formId: unknown, options: Options): PhpMap | undefined {
  if (isForm(array, options)) return array;
  const forms = formsIn(array);
  return forms.find((form) => form['#form_id'] === formId) ?? forms[0];
}

function formsIn(element: unknown): PhpMap[] {
  if (!isPhpArray(element) || isDenied(element) || element['#access_callback']) return [];
  return element['#type'] === 'form' ? [element] : childKeys(element).flatMap((key) => formsIn(element[key]));
}
