import type { Node } from '../syntax/Node';
import { Unreadable } from '../values/PhpValue';
import type { Owner, Scope } from './Scope';

/** Puts what a text declares into the scope, and gives its other statements. */
export function declare(scope: Scope, nodes: Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'namespace') {
      scope.namespace = String(node.name);
      return declare(scope, node.children);
    }
    if (node.kind === 'usegroup') addImports(scope, node);
    else if (node.kind === 'constantstatement') addConstants(scope, node);
    else if (node.kind === 'function') scope.functions.set(node.name.name.toLowerCase(), node);
    else if (node.kind === 'class' || node.kind === 'trait') addClass(scope, node);
    else if (!isInert(node)) return node;
    return [];
  });
}

function isInert(node: Node): boolean {
  return /^(?:declare|noop|interface|enum)$/.test(node.kind) || (node.kind === 'inline' && !node.value.trim());
}

function addClass(scope: Scope, node: Node<'class' | 'trait'>): void {
  const name = [scope.namespace, node.name.name].filter(Boolean).join('\\');
  const parentName = node.extends ? resolveClass(scope, node.extends) : undefined;
  const owner: Owner = { name, node, parentName, methods: new Map(), defaults: new Map() };
  scope.classes.set(name, owner);
  for (const member of node.body) {
    if (member.kind === 'classconstant') addConstants(scope, member, owner);
    if (member.kind === 'method' && member.body) owner.methods.set(member.name.name.toLowerCase(), member);
    if (member.kind !== 'propertystatement') continue;
    for (const property of member.properties)
      if (property.value) owner.defaults.set(property.name.name, property.value);
  }
}

function addImports(scope: Scope, group: Node<'usegroup'>): void {
  for (const { name, alias } of group.items) {
    const full = [group.name, name].filter(Boolean).join('\\').replace(/^\\/, '');
    scope.imports.set(alias?.name ?? shortName(full), full);
  }
}

function addConstants(scope: Scope, node: Node<'classconstant' | 'constantstatement'>, owner?: Owner): void {
  const prefix = owner ? `${owner.name}::` : '';
  for (const { name, value } of node.constants) scope.constants.set(prefix + name.name, { node: value, owner });
}

/** A class, and then each of its parents that the text holds. */
export function lineage(scope: Scope, owner: Owner | undefined): Owner[] {
  const line = new Set<Owner>();
  for (let next = owner; next && !line.has(next); next = scope.classes.get(next.parentName ?? '')) line.add(next);
  scope.step(line.size);
  return [...line];
}

/** A method of a class or of its parents. Methods that are pasted without their class were read as functions. */
export function findMethod(scope: Scope, start: Owner | undefined, name: string) {
  const owner = lineage(scope, start).find(({ methods }) => methods.has(name.toLowerCase()));
  const routine = (start ? owner?.methods : scope.functions)?.get(name.toLowerCase());
  return routine && { routine, owner };
}

/** The full name of a class, by the text's `namespace` and `use` statements. */
export function resolveClass(scope: Scope, node: Node): string {
  if (node.kind === 'selfreference') return ownClass(scope);
  if (node.kind === 'staticreference') return scope.subject?.name ?? ownClass(scope);
  if (node.kind === 'parentreference') return scope.frame.owner?.parentName ?? 'parent';
  if (node.kind !== 'name') throw new Unreadable();
  if (node.name.startsWith('\\')) return node.name.slice(1);
  const [first = '', ...rest] = node.name.split('\\');
  const imported = scope.imports.get(first);
  return (imported ? [imported, ...rest] : [scope.namespace, node.name]).filter(Boolean).join('\\');
}

/** A method that is pasted alone has no class to name. */
export function ownClass(scope: Scope): string {
  return scope.frame.owner?.name ?? 'static';
}

/** A name without its namespace. Pasted code seldom has its `use` statements, so Drupal's classes are known by this. */
export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}
