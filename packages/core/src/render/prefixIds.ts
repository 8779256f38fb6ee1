import { isPhpArray } from '../array/php';
import type { TreeNode } from '../contracts/Tree';
import type { Attributes } from '../markup/tokens';

const REFERENCES = ['htmlFor', 'list', 'headers', 'aria-controls', 'aria-describedby', 'aria-labelledby'];

/** Renames every id in a tree. A reference to an id outside the tree stays as it is. */
export function prefixIds(nodes: TreeNode[], prefix: string): void {
  const all = allAttributes(nodes);
  const ids = idsIn(all);
  const rename = (id: string) => (ids.has(id) ? prefix + id : id);
  for (const attributes of all) {
    if (typeof attributes.id === 'string') attributes.id = rename(attributes.id);
    const { href } = attributes;
    if (typeof href === 'string' && href.startsWith('#')) attributes.href = `#${rename(href.slice(1))}`;
    for (const name of REFERENCES) {
      const value = attributes[name];
      if (typeof value === 'string') attributes[name] = value.replace(/\S+/g, rename);
    }
  }
}

/** The ids that a tree prints. */
export function treeIds(nodes: TreeNode[]): Set<string> {
  return idsIn(allAttributes(nodes));
}

function idsIn(all: Set<Attributes>): Set<string> {
  return new Set([...all].map(({ id }) => id).filter((id): id is string => typeof id === 'string' && id !== ''));
}

function allAttributes(value: unknown, found = new Set<Attributes>(), seen = new Set<unknown>()): Set<Attributes> {
  // A child's node is both among `children` and under its key, so without `seen` nesting would double the work.
  if (!isPhpArray(value) || seen.has(value)) return found;
  seen.add(value);
  for (const [key, inner] of Object.entries(value)) {
    if (key === 'element' || (key === 'form' && value.kind === 'form') || !isPhpArray(inner)) continue;
    if (/^attributes$|[a-z_]Attributes$|_attributes$/.test(key)) found.add(inner);
    else allAttributes(inner, found, seen);
  }
  return found;
}
