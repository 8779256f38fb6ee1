import { parseAttributes, tokenize, VOID_TAGS, type RawTag } from '@render-array/core/engine';
import { controlTag, createNode, descendants, isNode, textOf, type Child, type PageNode } from './PageNode';
import { isData, toData, toText, type Data } from './read';
import { unfold } from './unfold';

const MARKUP_PROPERTIES = ['#title', '#description', '#field_prefix', '#field_suffix', '#errors'];

/** All that a reply may say of an element. Callbacks and the like are not among it. */
const PROPERTIES =
  /^#(?:type|name|theme|theme_wrappers|suggestions|props|options|value|required|disabled|has_parent|wrapped_label|(?:title|description)_display|(?:wrapper|label|description)_attributes)$/;

/** Tags that can hold no text. */
const TABLE_FRAME = /^(?:table|tbody|tfoot|thead|tr)$/;

/** Tags that the next of their kind closes. */
const SELF_ENDING = /^(?:dd|dt|li|option|p|td|th|tr)$/;

/** Makes a tree of a reply's array, in which a tag may open in one fragment of markup and close in a later one. */
export function readNodes(array: unknown): Child[] {
  const open = [createNode('tag', '')];
  const entries = typeof array === 'string' ? [['', { '#markup': array }] as const] : Object.entries(toData(array));
  for (const [key, child] of entries) {
    if (key.startsWith('#') || !isData(child)) continue;
    if (!('#markup' in child)) open.at(-1)!.children.push(readNode(key, child));
    else for (const token of tokenize(toText(child['#markup']), true)) addToken(open, token);
  }
  closeFrom(open, 1);
  return open[0]!.children;
}

function readNode(key: string, array: Data): PageNode {
  const children = readNodes(array);
  if ('#slot' in array) return createNode('slot', toText(array['#slot']), { children });
  const properties = Object.fromEntries(Object.entries(array).filter(([name]) => PROPERTIES.test(name)));
  if ('#props' in array) return createNode('content', toText(array['#theme']), { properties, children });

  const slots: PageNode['slots'] = {};
  for (const name of MARKUP_PROPERTIES) if (array[name]) slots[name] = readNodes(array[name]);
  const attributes = { ...toData(array['#attributes']) };
  const node = createNode('element', key.replace(/~\d+$/, ''), { attributes, properties, slots, children });
  // A control in a slot would be taken for a part of this one, which would then hold no value of its own.
  if (controlTag(node) && descendants(Object.values(slots).flat()).some(controlTag)) unfold(node);
  return node;
}

function addToken(open: PageNode[], token: string | RawTag): void {
  if (typeof token === 'string') {
    const parent = open.at(-1)!;
    if (token.trim() || !TABLE_FRAME.test(parent.name)) parent.children.push(token);
    return;
  }
  const { name } = token;
  if (token.closes) {
    const depth = open.findLastIndex((node) => node.name === name);
    return depth > 0 ? closeFrom(open, depth) : undefined;
  }
  if (SELF_ENDING.test(name) && open.at(-1)!.name === name) closeFrom(open, open.length - 1);
  const node = createNode('tag', name, { attributes: parseAttributes(token.attributes) });
  open.at(-1)!.children.push(node);
  open.push(node);
  const isForeign = token.attributes.endsWith('/') && open.some((outer) => /^(?:svg|math)$/.test(outer.name));
  if (VOID_TAGS.has(name) || isForeign) closeFrom(open, open.length - 1);
}

function closeFrom(open: PageNode[], depth: number): void {
  for (const node of open.splice(depth).reverse()) makeElement(node);
}

/** A form or a control that Drupal printed before the capture began becomes an element like any other. */
function makeElement(node: PageNode): void {
  const { name: tag, attributes, children } = node;
  const type =
    tag === 'input'
      ? toText(attributes.type)
          .toLowerCase()
          .replace(/^(?:text)?$/, 'textfield')
      : tag;
  const properties = {
    form: () => ({ '#theme_wrappers': ['form'] }),
    input: () => ({ '#theme': `input__${type}` }),
    select: () => ({ '#theme': 'select', '#options': readOptions(children) }),
    textarea: () => ({ '#theme': 'textarea', '#value': textOf(children).replace(/^\n/, '') }),
  };
  if (!Object.hasOwn(properties, tag)) return;
  node.properties = { '#type': type, ...properties[tag as keyof typeof properties]() };
  node.kind = 'element';
  node.name = toText(attributes.name ?? attributes['data-drupal-selector']) || tag;
  if (tag !== 'form') node.children = [];
}

export function readOptions(children: readonly Child[]): Data[] {
  return children.filter(isNode).flatMap((node): Data[] => {
    const { name, attributes } = node;
    if (name === 'optgroup') return [{ label: toText(attributes.label), options: readOptions(node.children) }];
    if (name !== 'option') return readOptions(descendants(node.children));
    const label = textOf(node.children).trim();
    return [
      { value: 'value' in attributes ? toText(attributes.value) : label, label, selected: !!attributes.selected },
    ];
  });
}
