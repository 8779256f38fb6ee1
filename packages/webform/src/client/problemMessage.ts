import type { Problem } from '../model/Kind';
import type { Field, Model } from '../model/Model';
import { htmlToText } from '../support/html';
import { toText } from '../support/read';

export function problemMessage({ code, count = 0 }: Problem, field: Field, { t }: Model): string {
  const title = htmlToText(toText(field.properties['#title'])) || field.key;
  if (code === 'required') return t('required', '@title is required.', { title });
  if (code === 'too_many')
    return t('webform_too_many_values', '@title takes at most @max values.', { title, max: count });
  return t('webform_invalid', '@title is not valid.', { title });
}
