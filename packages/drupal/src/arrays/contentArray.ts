import { isNode, onlyNode, type Child, type PageNode } from '../model/PageNode';
import { isData, toData, type Data } from '../model/read';
import type { Conversion, Convert, Place } from './Conversion';
import { isLiveTag } from './tagArray';
import { linkUrl, withUrls } from './urls';

/** A template's outermost tag becomes its component's, if it is one of these. */
const OUTER_TAGS = /^(?:article|div|img|li|nav|picture|section|span|ul)$/;

/** The names that every hook's props have already. A variable of such a name is only a part of `children`. */
export const RESERVED = /^(?:attributes|children|element|key|outerTag|printed|ref|__proto__)$/;

/**
 * The array of a hook of content. Each variable that its template printed is a child, and the child `printed` is the
 * template's markup, with a place left for each.
 */
export function contentArray(node: PageNode, place: Place, conversion: Conversion, convert: Convert): Data {
  conversion.hooks.add(node.name);
  const array: Data = {
    ...node.properties,
    '#rendered': 'part',
    '#props': withLinks(node.properties['#props'], conversion),
  };
  const paths: string[][] = [];
  const at = (key: string) => ({ ...place, keys: [...place.keys, key] });

  function leavePlaces(child: Child): Child {
    if (!isNode(child) || (child.kind !== 'tag' && child.kind !== 'slot')) return child;
    if (child.kind === 'tag') return { ...child, children: child.children.map(leavePlaces) };
    const path = child.name.split('.');
    if (RESERVED.test(path[0]!)) return child;
    const key = `variable:${path.join('/')}`;
    if (!array[key]) paths.push(path);
    array[key] ??= { '#rendered': 'part', ...convert(child.children, at(key)) };
    return {
      ...child,
      kind: 'element',
      name: key,
      properties: { '#theme': 'drupal_slot', '#at': path, '#of': node.name },
      children: [],
    };
  }

  const only = onlyNode(node.children);
  const root = only?.kind === 'tag' && OUTER_TAGS.test(only.name) && !isLiveTag(only) ? only : undefined;
  const printed = convert((root ?? node).children.map(leavePlaces), at('printed'));
  return Object.assign(array, {
    '#tag': root?.name,
    '#attributes': root && withUrls(root.attributes, conversion),
    '#slots': paths,
    printed: { '#rendered': 'part', ...printed },
  });
}

function withLinks(props: unknown, conversion: Conversion): unknown {
  if (Array.isArray(props)) return props.map((item) => withLinks(item, conversion));
  if (!isData(props)) return props;
  const entries = Object.entries(toData(props)).map(([name, value]) => {
    const isLink = typeof value === 'string' && (name === 'url' || name === 'href');
    return [name, isLink ? linkUrl(value, conversion) : withLinks(value, conversion)];
  });
  return Object.fromEntries(entries);
}
