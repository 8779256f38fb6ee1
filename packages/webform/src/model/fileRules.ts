import { own, toNumber, toText } from '../support/read';
import type { WebformElement } from './Model';

const EXTENSIONS: Record<string, string> = {
  webform_audio_file: 'mp3 ogg wav',
  webform_document_file: 'txt rtf pdf doc docx odt ppt pptx odp xls xlsx ods',
  webform_image_file: 'gif jpg jpeg png',
  webform_video_file: 'avi mov mp4 ogg wav webm',
};
const OTHER_EXTENSIONS = 'bmp eps tif pict psd html xml bz2 dmg gz jar rar sit svg tar zip';

/** Which files an element takes. Where it names no extensions, those of a new Webform site apply. */
export function fileRules({ type, properties }: Pick<WebformElement, 'type' | 'properties'>) {
  const usual = own(EXTENSIONS, type) ?? [...Object.values(EXTENSIONS), OTHER_EXTENSIONS].join(' ');
  const written = toText(properties['#file_extensions']).trim() || usual;
  const megabytes = toNumber(toText(properties['#max_filesize']).replace(/\s*mb?$/i, ''));
  return {
    extensions: [
      ...new Set(
        written
          .toLowerCase()
          .split(/[\s,]+\.?|^\./)
          .filter(Boolean),
      ),
    ],
    maxBytes: megabytes ? Math.floor(megabytes * 1024 * 1024) : undefined,
  };
}
