import { sortedChildKeys } from '../array/children';
import type { DrupalElement } from '../array/DrupalElement';
import { toTexts } from '../array/lists';
import { joinPath } from '../array/paths';
import { toText } from '../array/php';
import type { Rendering } from '../contracts/Rendering';
import type { Content, Token } from '../contracts/Tree';
import { balance } from '../markup/balance';
import { filterMarkup, isSafeTag, isSafeUse } from '../markup/filterMarkup';
import { TEXT_TAGS, VOID_TAGS, tagName } from '../markup/tags';
import { isBareText } from '../markup/tokenize';
import { toProperties } from '../markup/toProperties';
import { renderElement } from './renderElement';

/** Renders a string as filtered markup, or the render array that stands in its place. */
export function renderMarkup(
  value: unknown,
  path: string,
  rendering: Rendering,
  out: Token[],
  allowedTags?: ReadonlySet<string>,
): void {
  if (typeof value === 'object') renderElement(value, path, rendering, out);
  else filterMarkup(toText(value), path, rendering, out, allowedTags);
}

/** What an element prints when no component does it: its own text or markup, then its children. */
export function renderOwnContent(element: DrupalElement, rendering: Rendering, out: Token[]): void {
  const { '#plain_text': text, '#markup': markup, '#allowed_tags': allowed, '#path': path } = element;
  if (typeof text === 'object' && text !== null) renderElement(text, joinPath(path, '#plain_text'), rendering, out);
  else if (toText(text) !== '') out.push(cleanText(toText(text)));
  else if (markup !== undefined) {
    const tags = allowed ? new Set(toTexts(allowed).map((tag) => tag.toLowerCase())) : undefined;
    renderMarkup(markup, joinPath(path, '#markup'), rendering, out, tags);
  }
  renderChildren(element, rendering, out);
}

export function renderChildren(element: DrupalElement, rendering: Rendering, out: Token[]): void {
  const path = element['#path'];
  if (element['#children']) return renderMarkup(element['#children'], joinPath(path, '#children'), rendering, out);
  for (const key of sortedChildKeys(element)) renderElement(element[key], joinPath(path, key), rendering, out);
}

/** One tag around the element's `#value` and content. */
export function renderTag(element: DrupalElement, rendering: Rendering, out: Token[]): void {
  const path = element['#path'];
  const given = toText(element['#tag']);
  if (!isSafeTag(given, joinPath(path, '#tag'), rendering)) return;
  const tag = tagName(given);
  const attributes = toProperties(element['#attributes'], path, rendering, tag);
  if (!isSafeUse(tag, attributes, path, rendering)) return;
  out.push({
    kind: 'open',
    tag,
    attributes,
    key: path,
    explicit: true,
  });
  if (VOID_TAGS.has(tag)) return;
  if (TEXT_TAGS.has(tag)) out.push(toText(element['#value']));
  else renderMarkup(element['#value'], joinPath(path, '#value'), rendering, out);
  renderOwnContent(element, rendering, out);
  out.push({ kind: 'close', tag });
}

/** A variable for a value that Drupal filters, such as a title. */
export function markupContent(value: unknown, path: string, key: string, rendering: Rendering): Content | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'string' && isBareText(value)) return value || undefined;
  const tokens: Token[] = [];
  renderMarkup(value, joinPath(path, key), rendering, tokens);
  return toContent(tokens, rendering);
}

/** A variable for a value that Drupal escapes, such as a table's cell. */
export function textContent(value: unknown, path: string, key: string, rendering: Rendering): Content | undefined {
  if (typeof value === 'object') return markupContent(value, path, key, rendering);
  return cleanText(toText(value)) || undefined;
}

export function toContent(tokens: Token[], rendering: Rendering): Content | undefined {
  const nodes = balance(tokens, rendering.limits);
  if (nodes.length === 0) return undefined;
  return nodes.length === 1 && typeof nodes[0] === 'string' ? nodes[0] : { $nodes: nodes };
}

/** Text as a browser would read it back. */
function cleanText(text: string): string {
  return text.replace(/\r\n?/g, '\n').replaceAll('\0', '');
}
