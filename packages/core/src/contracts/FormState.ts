import type { DrupalElement, FormElement } from '../array/DrupalElement';
import type { PhpMap } from '../array/php';
import type { Options } from './Options';
import type { RenderContext } from './RenderContext';

/** A form's values, in Drupal's shapes. */
export type Values = Record<string, unknown>;

/** What one build of a form starts from. */
export interface FormOptions extends Options {
  /** Values that stand in for each `#default_value`, in the shape that a submission gives. */
  defaultValues?: Readonly<Values>;
  /** What earlier builds kept with `formState.set`. */
  storage?: Readonly<Record<string, unknown>>;
  /** @internal The last rebuild in a browser: the values then, and the replies of `#ajax` by the path they replace. */
  rebuild?: { values: Values; replacements: ReadonlyMap<string, PhpMap> };
}

export interface FieldError {
  /** Such as `required`. */
  code: string;
  /** Plain text. */
  message: string;
}

/** A value's place: `'city'`, `'address][city'`, `'address[city]'` or `['address', 'city']`. */
export type ValueKey = string | readonly string[];

/** What the callbacks of a form share while it is built, validated and submitted. The names are Drupal's. */
export interface FormState extends RenderContext {
  readonly options: FormOptions;
  getValues(): Values;
  getValue(key: ValueKey): unknown;
  setValue(key: ValueKey, value: unknown): void;
  setValueForElement(element: DrupalElement, value: unknown): void;
  /** What was posted, unchecked. */
  getUserInput(): Readonly<PhpMap>;
  isSubmitted(): boolean;
  /** The pressed button. It is known from validation on. */
  getTriggeringElement(): FormElement | undefined;
  /** The first error on an element stays. The message is plain text. */
  setError(element: DrupalElement, message: string, code?: string): void;
  setErrorByName(key: string, message: string, code?: string): void;
  getErrors(): Record<string, string>;
  hasAnyErrors(): boolean;
  /** Reads what a callback kept, in this build or an earlier one. */
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  /** Asks for the form to be built again and shown, instead of being done. */
  setRebuild(rebuild?: boolean): void;
  isRebuilding(): boolean;
  /** Searches a visitor's text for a pattern. On a server it gives up on a slow one. `undefined` is "cannot tell". */
  matches(pattern: string, text: string): boolean | undefined;
}

/** A `FormState` with the parts that only the library uses. */
export interface Submission extends FormState {
  errors: Map<string, FieldError>;
  storage: Record<string, unknown>;
  trigger: FormElement | undefined;
  /** Answers for a value that is not there yet, such as that of a field which the build has still to reach. */
  lookAhead: ((keys: readonly string[]) => unknown) | undefined;
}
