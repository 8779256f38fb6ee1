import type { Field, Model } from '../model/Model';
import { isMap, toList, toText } from '../support/read';
import { cardinality, checkCount } from './answers';
import type { Kind } from '../model/Kind';

export const file: Kind = {
  toInput: fileIds,
  toValue: (input) => fileIds(input)[0] ?? '',
  describe: fileNames,
  ownsMultiple: true,
};

export const files: Kind = {
  toInput: fileIds,
  toValue: fileIds,
  blank: () => [],
  check: (value, field) => checkCount(value, cardinality(field)),
  describe: fileNames,
  ownsMultiple: true,
};

function fileNames(value: unknown, _field: Field, { options }: Model): string[] {
  return fileIds(value).map((id) => options.fileNames?.get(id) ?? id);
}

function fileIds(input: unknown): string[] {
  return toList(isMap(input) ? input.fids : input)
    .map(toText)
    .filter(Boolean);
}
