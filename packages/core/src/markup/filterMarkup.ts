import type { RenderContext } from '../contracts/RenderContext';
import type { Token } from '../contracts/Tree';
import { parseAttributes } from './parseAttributes';
import { ADMIN_TAGS, UNSAFE_TAGS, words } from './tags';
import { isBareText, tokenize } from './tokenize';
import { toProperties } from './toProperties';
import { stripUnknownProtocols } from './urls';

/** Drupal takes every other attribute, `data-*` aside, for one that may hold a URL. */
const NEVER_URLS = words('alt class datetime property rel title');

/** Appends the text and the allowed tags of a string to `out`. The tags need not balance yet. */
export function filterMarkup(
  markup: string,
  path: string,
  context: RenderContext,
  out: Token[],
  allowedTags: ReadonlySet<string> = ADMIN_TAGS,
): void {
  if (isBareText(markup)) {
    if (markup) out.push(markup);
    return;
  }
  let index = -1;
  for (const token of tokenize(markup)) {
    index++;
    context.spend('tokens', 1);
    if (typeof token === 'string') out.push(token);
    else if (!allowedTags.has(token.name) || !isSafeTag(token.name, path, context)) continue;
    else if (token.closes) out.push({ kind: 'close', tag: token.name });
    else {
      const attributes = toProperties(filterAttributes(token.attributes, context), path, context);
      const empty = token.attributes.endsWith('/');
      out.push({ kind: 'open', tag: token.name, attributes, key: `${path}:${index}`, empty });
    }
  }
}

/** Whether a tag may be printed. Reports it if not. */
export function isSafeTag(tag: string, path: string, context: RenderContext): boolean {
  if (!/^[a-z][a-z\d-]*$/i.test(tag)) {
    context.report(path, `"${tag}" is not the name of a tag.`);
    return false;
  }
  const name = tag.toLowerCase();
  if (!UNSAFE_TAGS.has(name) || context.options.allow?.tags?.includes(name)) return true;
  context.report(path, `<${name}> can run code, so it is left out. If you trust the array, add it to allow.tags.`);
  return false;
}

function filterAttributes(source: string, context: RenderContext): Record<string, string | true> {
  const attributes = parseAttributes(source);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'style' || name.startsWith('on')) delete attributes[name];
    else if (value !== true && !NEVER_URLS.has(name) && !name.startsWith('data-')) {
      attributes[name] = stripUnknownProtocols(value, context.options.allow?.protocols);
    }
  }
  return attributes;
}
