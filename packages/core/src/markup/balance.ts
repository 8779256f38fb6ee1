import { limitError, type Limits } from '../array/limits';
import { OpenTags, TABLE_FRAME } from './OpenTags';
import { BLOCK_TAGS, TEXT_TAGS, VOID_TAGS, words } from './tags';
import type { Opaque, MarkupToken, Nested, OpenToken } from './tokens';

const SCOPES = words('caption table td th');
const TABLE_PARTS = words('caption col colgroup tbody td tfoot th thead tr');
const SECTIONS = words('tbody tfoot thead');
const NEVER_NESTED = words('a button form nobr select');

const isScope = (tag: string) => SCOPES.has(tag);
const isHeading = (tag: string) => /^h[1-6]$/.test(tag);
const isStructure = (tag: string) => BLOCK_TAGS.has(tag) || TABLE_PARTS.has(tag) || tag === 'button';
const isTable = (tag: string) => tag === 'table';
const never = () => false;
const implied = (tag: string) => ({ tag, key: tag, attributes: {}, sharesKey: true });

/**
 * Nests a run of text, tags and elements as a browser would, implied tags included. The result parses back to
 * itself, which is what lets the server's HTML hydrate.
 */
export function balance<Other extends Opaque>(tokens: MarkupToken<Other>[], limits: Limits): Nested<Other>[] {
  if (tokens.every((token) => typeof token !== 'string' && token.kind === 'element')) return tokens as Other[];
  const tags = new OpenTags<Other>();
  for (const token of tokens) {
    if (typeof token === 'string') addText(tags, token);
    else if (token.kind === 'close') close(tags, token.tag);
    else if (token.kind === 'open') open(tags, token);
    else if (!TEXT_TAGS.has(tags.current)) {
      const display = token.kind === 'form' ? 'block' : token.display;
      if (display === 'block') closeParagraph(tags);
      tags.append(token, display === undefined);
    }
    if (tags.stack.length > limits.depth) throw limitError('depth', limits, tags.stack.at(-1)?.key);
  }
  return tags.nodes;
}

function addText(tags: OpenTags, text: string): void {
  if (TABLE_FRAME.has(tags.current) && !/[^ \t\n]/.test(text)) return;
  const startsPre = tags.current === 'pre' && tags.stack.at(-1)!.children.length === 0;
  const kept = startsPre ? text.replace(/^\n/, '') : text;
  if (kept) tags.append(kept, false);
}

function open(tags: OpenTags, token: OpenToken): void {
  const { tag, empty, explicit } = token;
  if (tags.current === 'option') tags.stack.pop();
  if (TEXT_TAGS.has(tags.current)) return;
  const isTablePart = TABLE_PARTS.has(tag);
  // An `html_tag` row may be the child of a component that prints the table.
  if (isTablePart && !enterTable(tags, tag) && !explicit) return;
  if (!isTablePart) closeImplied(tags, tag);
  // This heading would be moved before its table and so into another, where no HTML can put it.
  if (
    isHeading(tag) &&
    TABLE_FRAME.has(tags.current) &&
    isHeading(tags.stack[tags.find(isTable, never) - 1]?.tag ?? '')
  )
    return;
  const isForeign = empty && (tag === 'svg' || tags.stack.some((node) => node.tag === 'svg' || node.tag === 'math'));
  tags.open(token, isTablePart);
  if (VOID_TAGS.has(tag) || isForeign) tags.stack.pop();
}

function closeImplied(tags: OpenTags, tag: string): void {
  if (tag === 'table' && TABLE_FRAME.has(tags.current)) tags.closeFrom(tags.find(isTable, never));
  if (tag === 'li' || tag === 'dd' || tag === 'dt') {
    const isItem = (open: string) => (tag === 'li' ? open === 'li' : open === 'dd' || open === 'dt');
    tags.closeFrom(tags.find(isItem, (open) => isStructure(open) && !/^(?:address|div|p)$/.test(open)));
  }
  if (NEVER_NESTED.has(tag)) tags.closeFrom(tags.find((open) => open === tag, isScope));
  if (BLOCK_TAGS.has(tag)) closeParagraph(tags);
  if (isHeading(tag) && isHeading(tags.current)) tags.stack.pop();
  while (/^r[bpt]$/.test(tag) && /^(?:d[dt]|li|p|r[bpt])$/.test(tags.current)) tags.stack.pop();
}

function closeParagraph(tags: OpenTags): boolean {
  const depth = tags.find(
    (tag) => tag === 'p',
    (tag) => isScope(tag) || tag === 'button',
  );
  tags.closeFrom(depth);
  return depth !== -1;
}

/** Goes to the place in the nearest table where `tag` belongs, and opens the parents that it lacks. */
function enterTable(tags: OpenTags, tag: string): boolean {
  const table = tags.find(isTable, never);
  if (table === -1) return false;
  const isCell = tag === 'td' || tag === 'th';
  const parents = isCell ? ['tbody', 'tr'] : tag === 'tr' ? ['tbody'] : tag === 'col' ? ['colgroup'] : [];
  for (const [index, parent] of parents.entries()) {
    const present = tags.stack[table + 1 + index]?.tag ?? '';
    if (present === parent || (parent === 'tbody' && SECTIONS.has(present))) continue;
    tags.closeFrom(table + 1 + index);
    tags.open(implied(parent));
  }
  tags.closeFrom(table + 1 + parents.length);
  return true;
}

function close(tags: OpenTags, tag: string): void {
  if (tag === 'br' || (tag === 'p' && !closeParagraph(tags))) {
    // A browser makes an empty element of these two stray end tags.
    if (TEXT_TAGS.has(tags.current)) return;
    tags.open(implied(tag), false);
    tags.stack.pop();
  } else if (tag !== 'p') {
    const matches = isHeading(tag) ? isHeading : (open: string) => open === tag;
    tags.closeFrom(tags.find(matches, stopsClosing(tag)));
  }
}

function stopsClosing(tag: string): (open: string) => boolean {
  if (tag === 'table' || TABLE_PARTS.has(tag)) return isTable;
  if (tag === 'li') return (open) => isScope(open) || open === 'ul' || open === 'ol';
  return isScope;
}
