import type { ButtonHTMLAttributes, ReactNode } from 'react';
import type { Attributes, ButtonAttributes } from './Attributes';
import type { HookProps } from './props';

/** What a replaced control knows of its field, in the shapes that component libraries ask for. */
export interface ControlField<Value, Change = Value> {
  value: Value;
  /** Takes the next value, or a change event that has it. */
  onChange: (change: Change) => void;
  /** Says that the visitor has left. Only a control whose focus is outside the tag with `id` needs it. */
  onBlur: () => void;
  /** Give it to the tag that takes focus, or to the one around a group. Labels and the error summary point at it. */
  id: string | undefined;
  name: string | undefined;
  label: ReactNode;
  /** Whether the label is only for screen readers. */
  isLabelHidden: boolean;
  description: ReactNode;
  descriptionId: string | undefined;
  /** The error to print. A part of a larger field is `invalid` without one. */
  errors: ReactNode;
  errorId: string | undefined;
  /** For `aria-describedby`: the ids of the description and the error. */
  describedBy: string | undefined;
  prefix: ReactNode;
  suffix: ReactNode;
  required: boolean;
  disabled: boolean;
  readOnly: boolean;
  invalid: boolean;
  /** For a native control inside a library's: `attributes`, less the value, its handler, and Drupal's classes and sizes. */
  inputAttributes: Omit<Attributes, 'value' | 'defaultValue' | 'checked' | 'onChange' | 'size' | 'cols'>;
  /** For the outermost tag of a component that prints its own label. */
  wrapperAttributes: Attributes;
}

type ValueEvent<Value> = { target: { value: Value } };

export type TextField = ControlField<string, string | number | null | ValueEvent<string>>;

/** The props of `input__textlike`, `textarea`, and any other `input` that holds text. */
export interface TextInputProps extends HookProps {
  attributes: Attributes;
  field: TextField;
}

/** The props of `input__checkbox` and `input__radio`. The value is whether it is checked. */
export interface BoxProps extends HookProps {
  attributes: Attributes;
  field: ControlField<boolean, boolean | 'indeterminate' | { target: { checked: boolean } }>;
}

/** The props of `input__file`. */
export interface FileInputProps extends HookProps {
  attributes: Attributes;
  field: ControlField<File[], Iterable<File> | null | { target: { files: Iterable<File> | null } }>;
}

/** An option of a select. */
export interface FlatOption {
  value: string;
  label: string;
  /** The label of its `<optgroup>`. */
  group: string | undefined;
}

type ListChange = string | readonly string[] | null | ValueEvent<string | readonly string[]>;

interface SelectOptions {
  options: FlatOption[];
  /** The same options in runs. A run outside any `<optgroup>` has no label. */
  groups: { label: string | undefined; options: FlatOption[] }[];
  /** The option that stands for no answer. It is among `options` too. */
  emptyOption: FlatOption | undefined;
}

/** The `field` of a replaced `select`. `multiple` tells which shape `value` has. */
export type SelectField = SelectOptions &
  (
    ({ multiple: false } & ControlField<string, ListChange>) | ({ multiple: true } & ControlField<string[], ListChange>)
  );

/** An option of `radios` or `checkboxes`. One that `#states` hides is left out. */
export interface Choice {
  value: string;
  label: ReactNode;
  description: ReactNode;
  id: string;
  name: string;
  checked: boolean;
  disabled: boolean;
}

/** The props of `radios`. With no answer, the value is `null`. `children` are Drupal's own radios. */
export interface RadiosProps extends HookProps {
  field: ControlField<string | null, string | null | ValueEvent<string>> & { options: Choice[] };
}

/** The props of `checkboxes`. `children` are Drupal's own boxes. */
export interface CheckboxesProps extends HookProps {
  field: ControlField<string[], readonly string[]> & {
    options: Choice[];
    /** Ticks or clears one box. */
    toggle: (value: string, checked: boolean) => void;
  };
}

/** The props of `input__submit`. Spread `attributes` or `button.attributes` on the button, or else call `button.press`. */
export interface ButtonProps extends HookProps {
  attributes: ButtonAttributes;
  button: {
    /** For a library's button: `attributes`, less the classes of Drupal's look. */
    attributes: Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'children' | 'color'>;
    label: string;
    /** Whether the submission or the `#ajax` call that it began is under way. */
    pending: boolean;
    disabled: boolean;
    /** Its `#button_type`, such as `primary` or `danger`. */
    variant: string | undefined;
    /** Presses it, for a component that is no native button. */
    press: () => void;
  };
}
