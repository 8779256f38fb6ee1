import { isForm, isNode, type Child, type PageNode } from '../model/PageNode';
import { toData, toText, type Data } from '../model/read';
import { contentArray } from './contentArray';
import type { Conversion, Convert, FormPlace, Place } from './Conversion';
import { elementArray } from './elementArray';
import { isLiveTag, tagArray } from './tagArray';
import { toMarkup } from './toMarkup';

/** The render array of a list of nodes. Each key stays the same from reply to reply, so nothing mounts again. */
export function toArray(children: readonly Child[], place: Place, conversion: Conversion): Data {
  const convert: Convert = (inner, at) => toArray(inner, at, conversion);
  const array: Data = {};
  const counts = new Map<string, number>();
  const freeKey = (name: string) => {
    const count = counts.set(name, (counts.get(name) ?? 0) + 1).get(name)!;
    return count === 1 && /^[a-z]/i.test(name) ? name : `~${name}~${count}`;
  };

  let run: Data | undefined;
  for (const child of children) {
    if (!isNode(child) || (isStatic(child) && !isLooseTablePart(child, place))) {
      run ??= array[freeKey('')] = { '#rendered': 'part', '#markup': '' };
      run['#markup'] += toMarkup(child, conversion);
      continue;
    }
    run = undefined;
    const key = freeKey(keyOf(child).replaceAll('.', '/'));
    const inner = { ...place, outer: [...place.outer, child], keys: [...place.keys, key] };
    if (child.kind === 'tag') array[key] = tagArray(child, inner, conversion, convert);
    else if (child.kind === 'content') array[key] = contentArray(child, inner, conversion, convert);
    else if (child.kind === 'slot') array[key] = { '#rendered': 'part', ...convert(child.children, inner) };
    else if (!isForm(child)) array[key] = elementArray(child, inner, conversion, convert);
    else if (place.form) array[key] = { '#rendered': 'part', ...convert(child.children, inner) };
    else array[key] = { '#theme': 'drupal_form', '#key': addForm(child, place.root, conversion, convert) };
  }
  return array;
}

/** Whether a node is nothing but markup. */
function isStatic(node: PageNode): boolean {
  return node.kind === 'tag' && !isLiveTag(node) && node.children.every((child) => !isNode(child) || isStatic(child));
}

/** Markup loses a row or a cell whose table it cannot see, as when a component prints a tag between the two. */
function isLooseTablePart({ name }: PageNode, { outer }: Place): boolean {
  const table = outer.findLastIndex((node) => node.kind === 'tag' && node.name === 'table');
  return /^(?:caption|tbody|td|tfoot|th|thead|tr)$/.test(name) && outer.slice(table).some(isLiveTag);
}

/** An id changes with each Ajax reply, by what follows its two hyphens. */
function keyOf({ kind, name, attributes, properties }: PageNode): string {
  if (kind === 'element') return name || toText(attributes['data-drupal-selector'] ?? properties['#type']);
  const own = kind === 'tag' ? (attributes['data-drupal-selector'] ?? attributes.id) : toData(properties['#props']).id;
  return `${name}:${toText(own).replace(/--.*/, '')}`;
}

function addForm(node: PageNode, root: string, conversion: Conversion, convert: Convert): string {
  let key = `${root} ${node.name}`;
  while (conversion.forms.has(key)) key += '+';
  const form: FormPlace = { node, controls: new Map(), later: [] };
  const array = elementArray(node, { root, form, outer: [node], keys: [] }, conversion, convert);
  for (const finish of form.later) finish();
  conversion.forms.set(key, { node, array });
  return key;
}
