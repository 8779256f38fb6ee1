/** Some of a form's values, as they may be given to it: each in any shape that `#default_value` takes. */
export type GivenValues<FormValues> = { readonly [Key in keyof FormValues]?: GivenValue<FormValues[Key]> };

/** A number stands for its text, a boolean for a checkbox's value, and a list of keys for the options that are chosen. */
export type GivenValue<Value> = unknown extends Value
  ? unknown
  : Widen<Value> | (null extends Value ? IfText<Value, Date> : never) | null;

type Widen<Value> = Value extends string
  ? Value | (string extends Value ? number : AsNumber<Value>)
  : Value extends number
    ? Value | boolean
    : Value extends readonly (infer Item)[]
      ? readonly GivenValue<Item>[]
      : Value extends File | Date
        ? Value
        : Value extends object
          ? GivenValues<Value> | Shorthand<Value>
          : Value;

type Shorthand<Value> = Value extends { value: string; format: string }
  ? string
  : Exclude<Value[keyof Value], 0 | undefined> extends keyof Value
    ? readonly (keyof Value | AsNumber<keyof Value>)[]
    : never;

export type AsNumber<Key> = Key extends `${infer Number extends number}` ? Number : never;
type IfText<Value, Then> = string extends Value ? Then : never;
