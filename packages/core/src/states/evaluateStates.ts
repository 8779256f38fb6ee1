import { isTrue } from '../array/php';
import type { Field } from '../contracts/Form';
import type { Reader } from '../contracts/States';

/** What `#states` makes of a field. Where a flag is undefined, the element's own property holds. */
export interface States {
  hidden?: boolean;
  disabled?: boolean;
  required?: boolean;
  readonly?: boolean;
}

const NONE: States = {};

/** A field's own states, and those that its containers pass down. Conditions read values, so there are no cycles. */
export function evaluateStates(field: Field, reader: Reader): States {
  const outer = field.container ? evaluateStates(field.container, reader) : NONE;
  // The parts of a field are required with it. The members of a mere group are not, nor is each box of several.
  const isPart = field.owner && field.owner !== field && !field.definition?.control;
  if (!field.states) return outer.required === undefined || isPart ? outer : { ...outer, required: undefined };

  const { visible, disabled, required, readonly } = field.states;
  return {
    hidden: outer.hidden || (visible && !visible(reader)),
    // `#disabled` stays, since the server would ignore what was typed.
    disabled: outer.disabled || (disabled && (disabled(reader) || isTrue(field.element['#disabled']))),
    required: required ? required(reader) : isPart ? outer.required : undefined,
    readonly: outer.readonly || (readonly ? readonly(reader) : outer.readonly),
  };
}
