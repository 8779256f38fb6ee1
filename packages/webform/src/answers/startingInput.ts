import type { Input } from '../model/Kind';
import type { Field, Model } from '../model/Model';

/** What a field's controls hold before the visitor touches them. */
export function startingInput(field: Field, model: Model): Input {
  return field.kind.toInput(field.properties['#default_value'], field, model);
}
