import { decodeEntities } from './decodeEntities';

/** A tag as it stands in a string, before any filtering. */
export interface RawTag {
  name: string;
  closes: boolean;
  attributes: string;
}

const TAG_START = /<(?:[a-z!/]|$)/gi;
const TAG = /^<(\/\s*)?([a-z\d-]+)/i;

/**
 * Splits markup where Drupal's filter does, which is simpler than a browser: a tag ends at the first `>`, and no
 * element holds raw text. Nothing is ever joined into a string again, so the difference cannot be exploited.
 */
export function* tokenize(markup: string): Generator<string | RawTag> {
  const lastCommentEnd = markup.lastIndexOf('-->');
  let index = 0;
  while (index < markup.length) {
    TAG_START.lastIndex = index;
    const start = TAG_START.exec(markup)?.index ?? markup.length;
    if (start > index) yield decodeText(markup.slice(index, start));
    if (start === markup.length) break;
    if (markup.startsWith('<!--', start) && lastCommentEnd >= start + 4) {
      index = markup.indexOf('-->', start + 4) + 3;
      continue;
    }
    const found = markup.indexOf('>', start);
    const end = found === -1 ? markup.length : found;
    const source = markup.slice(start, end);
    const tag = TAG.exec(source);
    if (tag) yield { name: tag[2]!.toLowerCase(), closes: !!tag[1], attributes: source.slice(tag[0].length) };
    else if (source === '<') yield source;
    index = end + 1;
  }
}

/** Whether markup is just its own text, which most titles are. */
export function isBareText(markup: string): boolean {
  return !/[<&\r\0]/.test(markup);
}

export function stripTags(markup: string): string {
  if (isBareText(markup)) return markup;
  let text = '';
  for (const token of tokenize(markup)) if (typeof token === 'string') text += token;
  return text;
}

function decodeText(text: string): string {
  return decodeEntities(text.replace(/\r\n?/g, '\n').replaceAll('\0', ''));
}
