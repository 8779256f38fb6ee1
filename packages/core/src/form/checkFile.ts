import type { DrupalElement } from '../array/DrupalElement';
import { toList } from '../array/lists';
import { getPath } from '../array/paths';
import { toText } from '../array/php';
import type { FieldError } from '../contracts/FormState';
import type { Translate } from '../contracts/RenderContext';

/** Checks a file against `#upload_validators`, in Drupal's present form or its older one. */
export function checkFile(file: File, element: DrupalElement, t: Translate): FieldError | undefined {
  const setting = (name: string, key: string, older: string) =>
    toText(
      getPath(element['#upload_validators'], [name, key]) ?? toList(getPath(element['#upload_validators'], [older]))[0],
    );

  const extensions = setting('FileExtension', 'extensions', 'file_validate_extensions')
    .toLowerCase()
    .match(/[^\s,]+/g);
  if (extensions && !extensions.some((extension) => file.name.toLowerCase().endsWith(`.${extension}`))) {
    const values = { name: file.name, extensions: extensions.join(', ') };
    return {
      code: 'file_extension',
      message: t('file_extension', '@name is not one of these kinds: @extensions.', values),
    };
  }
  const limit = toBytes(setting('FileSizeLimit', 'fileLimit', 'file_validate_size'));
  if (limit > 0 && file.size > limit) {
    const values = { name: file.name, limit: formatSize(limit) };
    return { code: 'file_size', message: t('file_size', '@name is larger than @limit.', values) };
  }
  return undefined;
}

/** A number of bytes, or a size such as `2 MB`. */
function toBytes(size: string): number {
  const [, amount = '0', unit = ''] = /^([\d.]+)\s*([kmg]?)/i.exec(size) ?? [];
  return Number(amount) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0);
}

function formatSize(bytes: number): string {
  const power = Math.max(0, Math.min(3, Math.floor(Math.log2(bytes) / 10)));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${['B', 'KB', 'MB', 'GB'][power]}`;
}
