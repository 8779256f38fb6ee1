import { fileRules } from '../model/fileRules';
import type { Model } from '../model/Model';
import { WebformError } from './WebformError';

/** Throws unless the element takes this file. */
export function checkFile(file: File, key: string, model: Model): void {
  const field = model.fields.get(key);
  if (!field?.type.endsWith('_file')) throw new WebformError('not_found', `The webform has no file element "${key}".`);
  const { extensions, maxBytes = Infinity } = fileRules(field);
  const refuse = (reason: string) =>
    new WebformError('file_refused', `"${key}" refuses ${file.name}. ${reason}`, { reason });
  if (!extensions.some((extension) => file.name.toLowerCase().endsWith(`.${extension}`))) {
    throw refuse(`Choose a file of one of these types: ${extensions.join(', ')}.`);
  }
  if (file.size > maxBytes) throw refuse(`Choose a file of at most ${maxBytes} bytes.`);
}
