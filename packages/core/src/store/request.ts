import { toText } from '../array/php';
import type { Field } from '../contracts/Form';
import { literalText } from '../markup/plainText';
import type { FormHost, Request } from './FormHost';
import { currentInput } from './FormStore';
import { getValues } from './values';

/** What a driver is called with, for a press of this button or a change of this field. */
export function createRequest(host: FormHost, field: Field | undefined, signal: AbortSignal): Request {
  const { store } = host;
  const button = field?.definition?.control === 'button' ? field : undefined;
  const trigger = field && {
    path: field.path,
    name: toText(field.element['#name']) || undefined,
    value: field.control
      ? currentInput(store, field.control)
      : button && literalText(field.element['#attributes'].value ?? field.element['#value']),
    element: field.element,
  };
  return {
    host,
    field,
    form: store.form.root.element,
    trigger,
    getFormData: () => (host.sync(), host.formData(button)),
    getValues: () => getValues(host.store),
    signal,
    onProgress() {},
  };
}
