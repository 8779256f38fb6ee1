import { decodeEntities } from './decodeEntities';
import { tagName, HIDDEN_CONTENT_TAGS } from './tags';

/** A tag as it stands in a string, before any filtering. */
export interface RawTag {
  name: string;
  closes: boolean;
  /** The text after the name, for `parseAttributes`. */
  attributes: string;
  /** Where it stands in the string: its `<`, and just after its `>`. */
  start: number;
  end: number;
}

const TAG_START = /<(?:[a-z!/]|$)/gi;
const QUOTE_OR_END = />|=\s*(["'])/g;
const TAG = /^<(\/\s*)?([a-z\d-]+)/i;

/**
 * Splits markup where Drupal's filter does, which is simpler than a browser: a tag ends at the first `>`, and no
 * element holds raw text. Nothing is ever joined into a string again, so the difference cannot be exploited.
 *
 * With `asBrowser`, a quoted attribute may hold a `>`, and what a `script`, `style` or `noscript` holds is skipped.
 * Text comes with its entities decoded.
 */
export function* tokenize(markup: string, asBrowser = false): Generator<string | RawTag> {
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
    const found = asBrowser ? findTagEnd(markup, start) : markup.indexOf('>', start);
    const end = found === -1 ? markup.length : found;
    const source = markup.slice(start, end);
    const tag = TAG.exec(source);
    index = end + 1;
    if (tag) {
      const name = asBrowser ? tagName(tag[2]!) : tag[2]!.toLowerCase();
      yield { name, closes: !!tag[1], attributes: source.slice(tag[0].length), start, end: index };
      if (asBrowser && !tag[1] && !source.endsWith('/') && HIDDEN_CONTENT_TAGS.has(name)) {
        const closing = new RegExp(`</${name}[\\s/>]`, 'gi');
        closing.lastIndex = index;
        index = closing.exec(markup)?.index ?? markup.length;
      }
    } else if (source === '<') yield source;
  }
}

function findTagEnd(markup: string, start: number): number {
  QUOTE_OR_END.lastIndex = start;
  for (let match; (match = QUOTE_OR_END.exec(markup));) {
    if (!match[1]) return match.index;
    const closing = markup.indexOf(match[1], QUOTE_OR_END.lastIndex);
    if (closing === -1) break;
    QUOTE_OR_END.lastIndex = closing + 1;
  }
  return -1;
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
