import { cardinality } from '../kinds/answers';
import { fileRules } from '../model/fileRules';
import { escapeHtml } from '../support/html';
import { toFlag, toText } from '../support/read';
import { control } from './field';
import type { Builder } from './Scene';

export const file: Builder = (place) => {
  const { extensions, maxBytes } = fileRules({ type: place.element.type, properties: place.properties });
  const most = cardinality(place);
  const { t } = place.scene;
  const rules = [
    // The usual list for any kind of file is too long to be of use.
    extensions.length <= 15 &&
      t('webform_file_types', 'File types: @extensions.', { extensions: extensions.join(', ') }),
    maxBytes && t('webform_file_size', 'At most @size MB.', { size: Number((maxBytes / 1024 ** 2).toFixed(2)) }),
    most > 1 && most < Infinity && t('webform_file_count', 'Up to @max files.', { max: most }),
  ].filter(Boolean);
  const description =
    toText(place.properties['#description']) + (rules.length > 0 ? `<div>${escapeHtml(rules.join(' '))}</div>` : '');
  return {
    ...control({ ...place, properties: { ...place.properties, '#description': description } }),
    '#multiple': toFlag(place.properties['#multiple']),
    '#cardinality': Number.isFinite(most) ? most : undefined,
    '#accept': place.properties['#accept'] ?? extensions.map((extension) => `.${extension}`).join(','),
    '#upload_validators': {
      FileExtension: { extensions: extensions.join(' ') },
      FileSizeLimit: { fileLimit: maxBytes },
    },
  };
};
