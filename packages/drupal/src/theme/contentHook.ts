import type { DrupalElement, HookContext, HookDefinition } from '@render-array/core/engine';
import { RESERVED } from '../arrays/contentArray';
import { isData, toData, toList, toText, type Data } from '../model/read';

/** The definition of every hook of content. */
export const contentHook: HookDefinition = {
  suggestions: suggestionsOf,
  prepare(element, context) {
    const hook = toText(element['#theme']);
    const given = Object.entries(toData(element['#props'])).filter(([name]) => !RESERVED.test(name));
    const variables = { ...emptyProps(hook), ...toData(safeData(Object.fromEntries(given), context)) };
    for (const path of element['#slots'] as string[][]) {
      setSlot(variables, variablePath(path, hook), context.children([`variable:${path.join('/')}`]));
    }
    const attributes = context.attributes(element['#attributes']);
    const { src, alt = '', width, height } = attributes;
    const picture = hook === 'image' && {
      src,
      alt,
      width: Number(width) || undefined,
      height: Number(height) || undefined,
    };
    return { ...variables, ...picture, attributes, outerTag: element['#tag'], printed: context.children(['printed']) };
  },
};

export function suggestionsOf(element: DrupalElement): string[] {
  return toList(element['#suggestions']).map(toText);
}

/** A template's variable as a prop: `author_name` is `authorName`. A field's name, or a component's slot's, stays. */
export function variablePath([first = '', ...rest]: readonly string[], hook: string): string[] {
  return [
    hook === 'component' ? first : first.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
    ...rest,
  ];
}

/** The props that are there even where Drupal printed nothing for them. */
function emptyProps(hook: string): Data {
  if (/^(?:comment|layout|media|node|taxonomy_term|user)$/.test(hook)) return { content: {} };
  return hook === 'field' ? { items: [] } : /^views_view_(?:list|unformatted)$/.test(hook) ? { rows: [] } : {};
}

function setSlot(variables: Data, path: string[], content: unknown): void {
  if (path.includes('__proto__')) return;
  let parent = variables;
  path.slice(0, -1).forEach((key, index) => {
    const isList = key !== 'content' && /^\d{1,5}$/.test(path[index + 1]!);
    if (!Object.hasOwn(parent, key) || !isData(parent[key])) parent[key] = isList ? [] : {};
    parent = parent[key] as Data;
  });
  parent[path.at(-1)!] = content;
}

/** A component will put these in its tags, so URLs, attributes and a heading's tag are filtered as markup's are. */
function safeData(value: unknown, context: HookContext, name = ''): unknown {
  if (/attributes$/i.test(name)) return context.attributes(value);
  if (/^(?:url|href|src)$/.test(name)) return context.attributes({ href: value }).href;
  if (name === 'headingLevel') return /^h[1-6]$/.test(toText(value)) ? value : 'h4';
  if (Array.isArray(value)) return value.map((item) => safeData(item, context));
  if (!isData(value)) return value;
  // A key with `$` or `#` would make the engine read data as nodes of its own, or as an array.
  const entries = Object.entries(value).filter(([key]) => !/^[$#]/.test(key));
  return Object.fromEntries(entries.map(([key, inner]) => [key, safeData(inner, context, key)]));
}
