import { toText } from '../array/php';
import type { Reader, Watched } from '../contracts/States';
import type { Field } from '../contracts/Form';

function isTicked({ control, definition, element }: Field, reader: Pick<Reader, 'input'>): boolean {
  const isBox = definition?.control === 'checkbox' || definition?.control === 'radio';
  return isBox && !!control && reader.input(control) === toText(element['#return_value']);
}

/** What the fields of one selector show. The value is that of the first ticked box, or else of the first control. */
export function watchFields(fields: Field[], reader: Reader): Watched {
  const first = fields[0]!;
  const kind = first.definition?.control;
  const isBox = kind === 'checkbox' || kind === 'radio';
  const ticked = fields.find((field) => isTicked(field, reader));
  const control = (isBox ? ticked : first)?.control;
  const input = control ? reader.input(control) : null;
  const value = kind === 'file' ? (input as File[] | null)?.[0]?.name : input;
  return {
    value: (value ?? null) as Watched['value'],
    checked: ticked !== undefined,
    open: !first.control && reader.isOpen(first),
    isBox,
  };
}
