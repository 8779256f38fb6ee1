import type { Node } from './Node';
import { PhpArray } from './PhpValue';
import { resolveClass } from './resolveName';
import { errorIn, type Scope } from './Scope';

type Builder = Node<'function' | 'method'>;

/** Where Drupal's forms, plugins and controllers build their array, the likeliest first. */
const BUILDERS = ['buildForm', 'form', 'build', 'blockForm', 'buildConfigurationForm', 'settingsForm', 'formElement'];
/** Parameters in which Drupal passes the array to add to. */
const STARTS_EMPTY = ['form', 'element', 'elements', 'build'];

/** The statements that build the array: the text's own, or else a function's. Declarations go into the scope. */
export function findStatements(scope: Scope, nodes: Node[]): Node[] {
  const statements: Node[] = [];
  const functions: { node: Builder; owner?: Node<'class' | 'trait'> }[] = [];

  function collect(node: Node) {
    if (node.kind === 'namespace') {
      scope.namespace = String(node.name);
      node.children.forEach(collect);
    } else if (node.kind === 'usegroup') addImports(scope, node);
    else if (node.kind === 'constantstatement') addConstants(scope, node, '');
    else if (node.kind === 'function') functions.push({ node });
    else if (node.kind === 'class' || node.kind === 'trait') {
      for (const member of node.body) if (member.kind === 'method') functions.push({ node: member, owner: node });
    } else if (!isInert(node)) statements.push(node);
  }
  nodes.forEach(collect);
  const [first] = functions;
  if (statements.length > 0 || !first) return statements;

  const named = BUILDERS.map((name) => functions.find(({ node }) => node.name.name === name)).find(Boolean);
  const candidates = functions.length > 1 ? functions.filter(({ node }) => mayBuild(node)) : functions;
  const builder = named ?? (candidates.length === 1 ? candidates[0] : undefined);
  if (!builder)
    throw errorIn(scope, first.node, 'It is not clear which function builds the array. Give that one alone.');

  if (builder.owner) enterClass(scope, builder.owner);
  for (const { name } of builder.node.arguments) {
    if (STARTS_EMPTY.includes(name.name)) scope.variables.set(name.name, new PhpArray());
  }
  return builder.node.body?.children ?? [];
}

function isInert(node: Node): boolean {
  return node.kind === 'declare' || node.kind === 'noop' || (node.kind === 'inline' && !node.value.trim());
}

/** Tells a controller's method from its constructor, and a form function from its handlers. */
function mayBuild({ name, body }: Builder): boolean {
  const last = body?.children.at(-1);
  const returned = last?.kind === 'return' ? last.expr?.kind : undefined;
  return returned === 'array' || returned === 'variable' || name.name.endsWith('_alter');
}

function enterClass(scope: Scope, node: Node<'class' | 'trait'>): void {
  scope.className = [scope.namespace, node.name.name].filter(Boolean).join('\\');
  if (node.extends) scope.parentName = resolveClass(scope, node.extends);
  for (const member of node.body) if (member.kind === 'classconstant') addConstants(scope, member, 'self::');
}

function addImports(scope: Scope, group: Node<'usegroup'>): void {
  for (const { name, alias } of group.items) {
    const full = [group.name, name].filter(Boolean).join('\\').replace(/^\\/, '');
    scope.imports.set(alias?.name ?? full.slice(full.lastIndexOf('\\') + 1), full);
  }
}

function addConstants(scope: Scope, node: Node<'classconstant' | 'constantstatement'>, prefix: string): void {
  for (const { name, value } of node.constants) scope.constants.set(prefix + name.name, { node: value });
}
