import { isPhpArray, own, type PhpMap } from './php';

export function getPath(root: unknown, path: readonly string[]): unknown {
  let value = root;
  for (const key of path) {
    if (!isPhpArray(value) || (key === 'length' && Array.isArray(value))) return undefined;
    value = own(value, key);
  }
  return value;
}

/** Writes in place, and makes a map of whatever is in the way. With `copy`, the maps below `root` are left alone. */
export function setPath(root: PhpMap, path: readonly string[], value: unknown, copy = false): void {
  if (path.length === 0 || path.includes('__proto__')) return;
  let map = root;
  for (let index = 0; index < path.length - 1; index++) {
    const key = path[index]!;
    const next = own(map, key);
    if (!isPhpArray(next)) map = map[key] = {};
    else map = copy || Array.isArray(next) ? (map[key] = { ...next }) : next;
  }
  map[path.at(-1)!] = value;
}

/** The keys in a control's name (`a[b][]`) or in an error's key (`a][b`). */
export function splitName(name: string): string[] {
  const open = name.indexOf('[');
  if (open === -1) return [name];
  if (name[open - 1] === ']') return name.split('][');
  // An option's key may hold brackets of its own, as in `q[Other [please say]]`.
  return [name.slice(0, open), ...name.slice(open + 1, name.endsWith(']') ? -1 : undefined).split('][')];
}

export function joinName(parents: readonly string[]): string {
  return parents.length === 1 ? parents[0]! : `${parents[0]}[${parents.slice(1).join('][')}]`;
}

/** A path for people to read, as in `address.city.#options`. */
export function joinPath(path: string | undefined, key: string): string {
  return path ? `${path}.${key}` : key;
}
