import type { ElementTypes } from './ElementTypes';
import type { FieldValue, Has, IsField, On, Property } from './FieldValue';
import type { Values } from './FormState';

/**
 * The values of a valid submission of an array that is written `as const`. For any other array, whose keys and flags
 * TypeScript does not keep, it is a map of unknown values.
 */
export type ValuesOf<Array> = Infer<Array, true>;

/** Like `ValuesOf`, while the form is being filled in: a required field may still be blank. */
export type LiveValuesOf<Array> = Infer<Array, false>;

type Infer<Array, IsValid> =
  IsConst<Array> extends true ? Gather<Entries<Array, '', Root<IsValid>>, Array, IsValid> : Values;

type Gather<Found, Array, IsValid> = [Extract<Found, Entry>] extends [never]
  ? Values
  : [IsValid, Extract<Found, 'partial'>] extends [true, never] | [false, unknown]
    ? Open<Nest<Extract<Found, Entry>>, Found>
    : Open<DeepPartial<Nest<Extract<Entries<Array, '', Root<false>>, Entry>>>, Found>;

type Open<Known, Found> = 'open' extends Found ? Known & Values : Known;

/** A field's `#parents`, and its value. */
type Entry = { parents: readonly unknown[]; value: unknown };

/** What an element hands down to its children. */
interface Above {
  parents: readonly unknown[];
  tree: boolean;
  /** Whether `#required` has been enforced. `#states` can hide a field, which is then not validated. */
  isValid: unknown;
  /** Whether the visitor's input may be ignored, so that a field keeps its default as it is written. */
  isLocked: boolean;
}
type Root<IsValid> = { parents: []; tree: false; isValid: IsValid; isLocked: false; isRoot: true };

type Below<Element, Key, Outer extends Above, Tree = IsTree<Element, Outer>> = {
  parents: Element extends { '#parents': infer Parents extends readonly unknown[] }
    ? Parents
    : Outer extends { isRoot: true }
      ? []
      : [Tree, Outer['tree']] extends [true, true]
        ? [...Outer['parents'], Key]
        : [Key];
  tree: Tree extends true ? true : false;
  isValid: HasAny<Element, '#states' | Locks> extends true ? false : Outer['isValid'];
  isLocked: HasAny<Element, Locks> extends true ? true : Outer['isLocked'];
};

type Locks = '#disabled' | '#access' | '#access_callback';
type HasAny<Element, Name> = [Extract<keyof Element, Name>] extends [never] ? false : true;
type IsTree<Element, Outer extends Above> =
  Property<Element, '#tree', Element extends { '#type': 'table' } ? true : Outer['tree']> extends On ? true : false;

/**
 * A union of an entry for each field at or below an element, with `'open'` if code may add more, and `'partial'` if a
 * button submits only some.
 */
type Entries<Element, Key, Outer extends Above> = Element extends object
  ? HasAnyKey<Element> extends true
    ? 'open'
    : Own<Element, Property<Element, '#type', undefined>, Below<Element, Key, Outer>>
  : never;

type Own<Element, Type, Here extends Above> =
  | (HasAny<Element, '#process' | '#after_build' | '#ajax'> extends true ? 'open' : never)
  | (Element extends { '#limit_validation_errors': readonly unknown[] } ? 'partial' : never)
  | (Type extends keyof ElementTypes | undefined ? never : 'open')
  | (IsField<Type> extends true ? Field<Element, Type, Here> : Children<Element, Here>);

type Children<Element, Here extends Above> = {
  [Key in Exclude<keyof Element, `#${string}`>]: Entries<Element[Key], Key, Here>;
}[Exclude<keyof Element, `#${string}`>];

type Field<Element, Type, Here extends Above> = Here['parents'] extends readonly []
  ? never
  : {
      parents: Here['parents'];
      value:
        | FieldValue<Element, Type, Here['isValid'] extends true ? Has<Element, '#required'> : false>
        | (Here['isLocked'] extends true ? Extract<Property<Element, '#default_value'>, number | boolean> : never);
    };

/** Puts entries together, each under its first key. */
type Nest<All extends Entry> = Flatten<{
  [Each in All as Each['parents'][0] & (string | number)]: [Rest<Each>] extends [never]
    ? Each['value']
    : Nest<Rest<Each>>;
}>;

type Rest<Each extends Entry> = Each extends { parents: readonly [unknown, infer Next, ...infer Others] }
  ? { parents: [Next, ...Others]; value: Each['value'] }
  : never;

/** Makes an editor show the keys, and not how they were worked out. */
type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

type DeepPartial<T> = T extends File | readonly unknown[] ? T : { [Key in keyof T]?: DeepPartial<T[Key]> };

/** `as const` shows in keys that are read-only. */
type IsConst<T> =
  HasAnyKey<T> extends true
    ? false
    : [keyof T] extends [never]
      ? false
      : (<U>() => U extends { [Key in keyof T]: T[Key] } ? 1 : 2) extends <U>() => U extends Readonly<T> ? 1 : 2
        ? true
        : false;

/** Whether a type allows keys that it does not list, as `RenderElement` itself does. Its children would never end. */
type HasAnyKey<T> = `z${string}` extends keyof T ? true : false;
