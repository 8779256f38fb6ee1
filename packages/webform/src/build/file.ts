import { cardinality } from '../kinds/answers';
import { fileRules } from '../model/fileRules';
import { toFlag } from '../support/read';
import { control } from './field';
import type { Builder } from './Scene';

export const file: Builder = (place) => {
  const { extensions, maxBytes } = fileRules({ type: place.element.type, properties: place.properties });
  const most = cardinality(place);
  return {
    ...control(place),
    '#multiple': toFlag(place.properties['#multiple']),
    '#cardinality': Number.isFinite(most) ? most : undefined,
    '#accept': place.properties['#accept'] ?? extensions.map((extension) => `.${extension}`).join(','),
    '#upload_validators': {
      FileExtension: { extensions: extensions.join(' ') },
      FileSizeLimit: { fileLimit: maxBytes },
    },
  };
};
