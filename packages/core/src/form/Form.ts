import type { FormElement } from '../array/DrupalElement';
import type { ElementDefinition } from '../elements/defineElement';
import type { FieldStates } from '../states/compileStates';
import type { FormOptions } from './FormState';

/** A built form, indexed. */
export interface Form {
  root: Field;
  /** Every element by its path, parents first. */
  fields: Map<string, Field>;
  /** Inputs and groups by their `#parents`, joined as an error's key is. */
  byKey: Map<string, Field>;
  /** By `name`. Radios share one. */
  controls: Map<string, Control>;
  buttons: Field[];
  multipart: boolean;
  /** Whether it is printed inside a `<form>`. */
  hasTag: boolean;
  /** The array as it was given, and the options it was built with. Each submission builds it again. */
  source: object;
  options: FormOptions;
}

/** One element of a built form. */
export interface Field {
  path: string;
  /** `#parents` joined by `][`. */
  key: string;
  element: FormElement;
  definition: ElementDefinition | undefined;
  parent: Field | undefined;
  children: Field[];
  /** What it is shown in: the parent, unless `#group` moves it. */
  container: Field | undefined;
  /** The outermost input that it is a part of, or itself. That one's value changes with it. */
  owner: Field | undefined;
  control: Control | undefined;
  states: FieldStates | undefined;
  /** Whether a wrapper prints its error beside it. */
  showsErrors: boolean;
}

/** One name under which a browser posts. */
export interface Control {
  name: string;
  fields: Field[];
  /** What is posted while nobody touches it. `null` is nothing. */
  initial: unknown;
}

export function* descendants(field: Field): Generator<Field> {
  yield field;
  for (const child of field.children) yield* descendants(child);
}

/** The field that an error's key or a control's name stands for: the one with that key, or else the nearest above. */
export function findField(form: Form, keys: readonly string[]): Field | undefined {
  for (let length = keys.length; length > 0; length--) {
    const field = form.byKey.get(keys.slice(0, length).join(']['));
    if (field) return field.element['#input'] || length === keys.length ? field : undefined;
  }
  return undefined;
}
