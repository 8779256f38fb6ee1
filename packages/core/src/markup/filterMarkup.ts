import { toText, type PhpMap } from '../array/php';
import type { MarkupContext } from './MarkupContext';
import { parseAttributes } from './parseAttributes';
import { ADMIN_TAGS, UNSAFE_TAGS, words, HIDDEN_CONTENT_TAGS } from './tags';
import { isBareText, tokenize } from './tokenize';
import type { MarkupToken, Attributes } from './tokens';
import { toProperties } from './toProperties';
import { stripUnknownProtocols } from './urls';

/** Drupal takes every other attribute, `data-*` aside, for one that may hold a URL. */
const NEVER_URLS = words('alt class datetime property rel title');
const DESCRIBING_LINKS = words(
  'alternate amphtml apple-touch-icon apple-touch-icon-precomposed author canonical first help icon image_src last license mask-icon me next pingback prev privacy-policy publisher revision search shortcut shortlink terms-of-service webmention',
);

/** Appends the text and the allowed tags of a string to `out`. The tags need not balance yet. */
export function filterMarkup(
  markup: string,
  path: string,
  context: MarkupContext,
  out: MarkupToken[],
  allowedTags?: ReadonlySet<string>,
): void {
  if (isBareText(markup)) {
    if (markup) out.push(markup);
    return;
  }
  const isRich = !!context.options.allow?.richMarkup;
  const allowed = allowedTags ?? (isRich ? undefined : ADMIN_TAGS);
  let index = -1;
  for (const token of tokenize(markup, isRich)) {
    index++;
    context.spend('tokens', 1);
    if (typeof token === 'string') out.push(token);
    else if (allowed?.has(token.name) === false || (isRich && HIDDEN_CONTENT_TAGS.has(token.name))) continue;
    else if (!isSafeTag(token.name, path, context)) continue;
    else if (token.closes) out.push({ kind: 'close', tag: token.name });
    else {
      const given = parseAttributes(token.attributes);
      const attributes = toProperties(isRich ? given : filterAttributes(given, context), path, context, token.name);
      if (!isSafeUse(token.name, attributes, path, context)) continue;
      // This key outlasts markup being added before the tag, so that the fields in it are not mounted again.
      const selector = toText(attributes['data-drupal-selector']);
      out.push({
        kind: 'open',
        tag: token.name,
        attributes,
        key: selector ? `${token.name} ${selector}` : `${path}:${index}`,
        sharesKey: !!selector,
        empty: token.attributes.endsWith('/'),
      });
    }
  }
}

/** Whether a tag may be printed. Reports it if not. */
export function isSafeTag(tag: string, path: string, context: MarkupContext): boolean {
  if (!/^[a-z][a-z\d-]*$/i.test(tag)) {
    context.report(path, `"${tag}" is not the name of a tag.`);
    return false;
  }
  const name = tag.toLowerCase();
  const { tags, richMarkup } = context.options.allow ?? {};
  if (!UNSAFE_TAGS.has(name) || tags?.includes(name) || (richMarkup && name === 'iframe')) return true;
  context.report(path, `<${name}> can run code, so it is left out. If you trust the array, add it to allow.tags.`);
  return false;
}

/** A `link` or a `meta` may describe the page. One that loads something or changes how it behaves must be allowed. */
export function isSafeUse(tag: string, attributes: Attributes, path: string, context: MarkupContext): boolean {
  const isSafe =
    tag === 'link'
      ? (toText(attributes.rel).toLowerCase().match(/\S+/g) ?? []).every((rel) => DESCRIBING_LINKS.has(rel))
      : tag !== 'meta' || toText(attributes.name).trim().toLowerCase() !== 'referrer';
  if (isSafe || context.options.allow?.tags?.includes(tag)) return true;
  context.report(
    path,
    `This <${tag}> acts on the whole page, so it is left out. If you trust the array, add it to allow.tags.`,
  );
  return false;
}

function filterAttributes(attributes: Record<string, string | true>, context: MarkupContext): PhpMap {
  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'style' || name.startsWith('on')) delete attributes[name];
    else if (value !== true && !NEVER_URLS.has(name) && !name.startsWith('data-')) {
      attributes[name] = stripUnknownProtocols(value, context.options.allow?.protocols);
    }
  }
  return attributes;
}
