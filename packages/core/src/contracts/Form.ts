import type { FormElement } from '../array/DrupalElement';
import type { ElementDefinition } from './defineElement';
import type { FormOptions } from './FormState';
import type { FieldStates } from './States';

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
  /** Less the brackets of a list. Where several post under one name, what tells them apart follows a `#`. */
  name: string;
  fields: Field[];
  /** What is posted while nobody touches it. `null` is nothing. */
  initial: unknown;
}
