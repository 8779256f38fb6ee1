import { controlTag, createNode, isNode, wrappersOf, type Child, type PageNode } from '../model/PageNode';
import { toData, toText, type Data } from '../model/read';
import { rootsOf, type Shown } from '../model/Shown';

/** What a selector matched. */
export interface Match {
  node: PageNode;
  /** The list that the node is in. */
  siblings: Child[];
  /** The attributes of the tag that matched, which may be changed. */
  attributes: Data;
  /** Whether it is the control, or the inner wrapper, of an element that has another tag around that. */
  isInner: boolean;
  parent: Match | undefined;
}

export interface Mirror {
  /** Finds tags by a selector of jQuery's. With `from`, by one of HTMX's too: `this`, `closest …` or `find …`. */
  select(selector: string, from?: PageNode): Match[];
}

const WRAPPER_TAGS: Record<string, string> = { details: 'details', fieldset: 'fieldset', form: 'form' };

/** A mirror of the page as it is shown. A dialog is a tag with its selector's id. */
export function mirrorOf(shown: Shown): Mirror {
  const dialogs = shown.dialogs.map(({ selector, children }) =>
    createNode('tag', 'div', { attributes: { id: selector.slice(1) }, children }),
  );
  return createMirror([...rootsOf({ ...shown, dialogs: [] }), dialogs]);
}

/**
 * Prints a tree as Drupal would, into a document in which nothing loads or runs, so that the browser can match
 * selectors. The real page will not do: an application's components may print anything.
 */
export function createMirror(roots: Child[][]): Mirror {
  const inert = document.implementation.createHTMLDocument();
  const { body } = inert;
  const matches = new Map<Element, Match>();
  const tags = new Map<PageNode, Element>();

  function print(siblings: Child[], into: Element, parent: Match | undefined): void {
    for (const node of siblings.filter(isNode)) {
      let [inside, match]: [Element, Match | undefined] = [into, parent];
      layersOf(node).forEach(([name, attributes], index) => {
        const tag = createTag(inert, name, attributes);
        if (index === 0 && wrappersOf(node).includes('form_element')) tag.classList.add(...itemClasses(node));
        Node.prototype.appendChild.call(inside, tag);
        matches.set((inside = tag), (match = { node, siblings, attributes, isInner: index > 0, parent }));
        tags.set(node, tag);
        if (index === 0) for (const slot of Object.values(node.slots)) print(slot, tag, match);
      });
      print(node.children, inside, tags.has(node) ? match : { node, siblings, attributes: {}, isInner: false, parent });
    }
  }
  for (const root of roots) print(root, body, undefined);

  function find(selector: string, from: Element | undefined): (Element | null)[] {
    const [, word, rest = ''] = /^(this$|closest |find )?(.*)/s.exec(selector.trim())!;
    const css = rest
      .replace(/\[([\w-]+[~|^$*]?=)([^"'\]]+)]/g, '[$1"$2"]')
      .replace(/:input\b/g, ':is(input,select,textarea,button)')
      .replace(/:(checkbox|radio|submit|text|file|password)(?![\w(-])/g, '[type="$1"]')
      .replace(/:visible\b/g, '')
      .replace(/:(first|last)$/, '');
    if (from && word === 'this') return [from];
    if (from && word === 'closest ') return [Element.prototype.closest.call(from, css)];
    const all = [...Element.prototype.querySelectorAll.call(from && word ? from : body, css)];
    return rest.endsWith(':first') ? all.slice(0, 1) : rest.endsWith(':last') ? all.slice(-1) : all;
  }
  return {
    select: (selector, from) => find(selector, from && tags.get(from)).flatMap((tag) => matches.get(tag!) ?? []),
  };
}

/** The tags that a node prints, outermost first. */
function layersOf(node: PageNode): [string, Data][] {
  if (node.kind !== 'element') return node.kind === 'tag' ? [[node.name, node.attributes]] : [];
  const wrappers = wrappersOf(node).reverse();
  const tagOf = (hook: string) => WRAPPER_TAGS[hook] ?? 'div';
  const own = node.properties['#wrapper_attributes'];
  if (!own) return [[controlTag(node) ?? tagOf(wrappers[0] ?? ''), node.attributes]];
  const outer: [string, Data] = [tagOf(wrappers[0] ?? ''), toData(own)];
  return node.properties['#theme'] || wrappers.length > 1
    ? [outer, [controlTag(node) ?? 'div', node.attributes]]
    : [outer];
}

/** The classes that the template of `form_element` adds, which selectors use. */
function itemClasses({ properties }: PageNode): string[] {
  const clean = (name: unknown) =>
    toText(name)
      .toLowerCase()
      .replace(/[\s_/[]/g, '-')
      .replaceAll(']', '');
  const names = ['form-item', `form-item-${clean(properties['#name'])}`, `form-type-${clean(properties['#type'])}`];
  return names.flatMap((name) => [name, `js-${name}`]);
}

function createTag(inert: Document, name: string, attributes: Data): Element {
  const tag = Document.prototype.createElement.call(inert, /^[a-z][\w-]*$/i.test(name) ? name : 'span');
  for (const [attribute, value] of Object.entries(attributes)) {
    if (/^[a-z][\w.:-]*$/i.test(attribute)) Element.prototype.setAttribute.call(tag, attribute, toText(value));
  }
  return tag;
}
