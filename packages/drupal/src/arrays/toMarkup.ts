import { VOID_TAGS } from '@render-array/core/engine';
import { isNode, type Child } from '../model/PageNode';
import { toText } from '../model/read';
import type { Conversion } from './Conversion';
import { withUrls } from './urls';

/** Text and tags as markup again. The engine filters it, and spends far less on it than on an element for each tag. */
export function toMarkup(child: Child, conversion: Conversion): string {
  if (!isNode(child)) return escape(child);
  const attributes = Object.entries(withUrls(child.attributes, conversion))
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escape(toText(value))}"`))
    .join('');
  if (VOID_TAGS.has(child.name)) return `<${child.name}${attributes}>`;
  const content = child.children.map((inner) => toMarkup(inner, conversion)).join('');
  return `<${child.name}${attributes}>${content}</${child.name}>`;
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
