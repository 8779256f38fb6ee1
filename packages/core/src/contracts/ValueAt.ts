import type { Values } from './FormState';
import type { AsNumber } from './GivenValues';

/** The key of a value: its name, its names joined by `][`, or a list of them. */
export type KeyOf<FormValues> = string extends keyof FormValues
  ? string | readonly string[]
  : Spelled<Paths<FormValues>>;

type Paths<Value> = Value extends File | Date | readonly unknown[]
  ? never
  : Value extends object
    ? { [Key in keyof Value & (string | number)]: readonly [`${Key}`, ...([] | Paths<Value[Key]>)] }[keyof Value &
        (string | number)]
    : never;

type Spelled<Path> = Path extends readonly [infer First extends string, ...infer Others extends string[]]
  ? Path | Join<[First, ...Others]> | (Others extends [] ? never : `${First}[${Join<Others>}]`)
  : never;

type Join<Path> = Path extends readonly [infer First extends string, ...infer Others]
  ? Others extends []
    ? First
    : `${First}][${Join<Others>}`
  : never;

/** The value at a key. */
export type ValueAt<FormValues, Key> = [string, Values] extends [keyof FormValues, FormValues]
  ? unknown
  : Walk<FormValues, Split<Key>>;

type Split<Key> = Key extends `${infer First}[${infer Others}`
  ? [Trim<First>, ...Split<Others>]
  : Key extends string
    ? [Trim<Key>]
    : Key extends readonly unknown[]
      ? Key
      : [];
type Trim<Key> = Key extends `${infer Name}]` ? Name : Key;

type Walk<Value, Path> = Path extends readonly [infer First, ...infer Others]
  ? First extends keyof Value
    ? Walk<Value[First], Others>
    : [AsNumber<First> & keyof Value] extends [never]
      ? unknown
      : Walk<Value[AsNumber<First> & keyof Value], Others>
  : Path extends readonly []
    ? Value
    : unknown;
