import type { ElementTypes, FieldProperties } from './ElementTypes';

export type On = true | 1 | '1';

/** The value of an element's property, or `Else` if it has none. */
export type Property<Element, Name extends string, Else = never> = Name extends keyof Element ? Element[Name] : Else;

/** Whether a flag is surely on. */
export type Has<Element, Flag extends string> = Element extends { [Name in Flag]: On } ? true : false;

type Text<Value> = Value extends string | number ? `${Value}` : never;

/** The keys of `#options`, as they are posted. */
type Keys<Options> = Options extends readonly unknown[]
  ? number extends Options['length']
    ? string
    : Extract<keyof Options, `${number}`>
  : [keyof Options] extends [never]
    ? string
    : Text<Exclude<keyof Options, '#key_order'>>;

/** In a select, a map of options is a group. */
type SelectKeys<Options> = Options extends readonly unknown[]
  ? Keys<Options>
  : [keyof Options] extends [never]
    ? string
    : {
        [Key in Exclude<keyof Options, '#key_order'>]: Options[Key] extends object ? Keys<Options[Key]> : Text<Key>;
      }[Exclude<keyof Options, '#key_order'>];

type Choice<Element> = Keys<Property<Element, '#options', object>>;
type Boxes<Element> = { [Key in Choice<Element>]: Key | 0 };
type Chosen<Key extends string> = { [Each in Key]?: Each };

/** What a flag that is only known at run time leaves open. */
type By<Element, Flag extends string, IfOn, IfOff, Default = false> =
  Property<Element, Flag, Default> extends infer Value ? (Value extends On ? IfOn : IfOff) : never;

/** Each built-in type whose value is not a string. `Blank` is `never` once the field is known to be filled. */
interface Shapes<Element, Blank> {
  checkbox: Property<Element, '#return_value', 1> | (Blank & 0);
  checkboxes: Boxes<Element>;
  datelist: string | (Blank & null);
  datetime: string | (Blank & null);
  entity_autocomplete:
    By<Element, '#tags', ({ target_id: string } | NewEntity<Element>)[], string | NewEntity<Element>> | (Blank & null);
  file: By<Element, '#multiple', File[], File | (Blank & null)>;
  language_configuration: { langcode: string; language_alterable: 0 | 1 };
  managed_file: (string | number | File)[];
  radio: string | number;
  radios: Choice<Element> | (Blank & null);
  select: By<
    Element,
    '#multiple',
    Chosen<SelectKeys<Property<Element, '#options', object>>>,
    SelectKeys<Property<Element, '#options', object>> | (Blank & Text<Property<Element, '#empty_value', ''>>)
  >;
  tableselect: By<Element, '#multiple', Boxes<Element>, Choice<Element> | (Blank & null), true>;
  text_format: { value: string; format: string };
  value: Property<Element, '#default_value', ''>;
}

type NewEntity<Element> = '#autocreate' extends keyof Element ? { label: string } : never;

type TextType =
  | ('color' | 'date' | 'email' | 'hidden' | 'item' | 'language_select' | 'machine_name' | 'number' | 'password')
  | ('password_confirm' | 'path' | 'range' | 'search' | 'tel' | 'textarea' | 'textfield' | 'token' | 'url' | 'weight');

/** Whether a `#type` has a value of its own. A type that the application adds has one if it is a `FieldProperties`. */
export type IsField<Type> = Type extends keyof Shapes<unknown, unknown> | TextType
  ? true
  : Type extends Exclude<keyof ElementTypes, 'table'>
    ? '#default_value' extends keyof ElementTypes[Type]
      ? true
      : false
    : false;

/** The value of one field. If `IsFilled`, it has passed a `#required` check. */
export type FieldValue<Element, Type, IsFilled> = '#value' extends keyof Element
  ? Element['#value']
  : '#value_callback' extends keyof Element
    ? unknown
    : Type extends TextType
      ? string
      : Type extends keyof Shapes<Element, unknown>
        ? Shapes<Element, IsFilled extends true ? never : unknown>[Type]
        : ElementTypes[Type & keyof ElementTypes] extends FieldProperties<infer Value>
          ? Value
          : unknown;
