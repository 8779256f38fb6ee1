import type { Node } from './Node';
import { needsRunning, type Scope } from './Scope';

/** The full name of a class, by the text's `namespace` and `use` statements. */
export function resolveClass(scope: Scope, node: Node): string {
  if (node.kind === 'selfreference' || node.kind === 'staticreference') return ownClass(scope);
  if (node.kind === 'parentreference') return scope.parentName ?? 'parent';
  if (node.kind !== 'name') throw needsRunning(scope, node);
  if (node.name.startsWith('\\')) return node.name.slice(1);
  const [first = '', ...rest] = node.name.split('\\');
  const imported = scope.imports.get(first);
  return (imported ? [imported, ...rest] : [scope.namespace, node.name]).filter(Boolean).join('\\');
}

/** A method that is pasted alone has no class to name. */
export function ownClass(scope: Scope): string {
  return scope.className ?? 'static';
}

/** A name without its namespace. Pasted code seldom has its `use` statements, so Drupal's classes are known by this. */
export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}
