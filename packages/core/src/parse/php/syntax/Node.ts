interface Unary {
  type: string;
  what: Node;
}
interface Lookup {
  what: Node;
  offset: Node;
}
interface Signature {
  arguments: Node<'parameter'>[];
  /** Of its result. */
  type: Node | null;
}
interface Loop {
  test: Node;
  body: Node | null;
}

/** The nodes of php-parser's tree that are read here. Its own types cannot be narrowed by `kind`. */
interface Shapes {
  array: { items: Node[] };
  arrowfunc: Signature & { body: Node };
  assign: { left: Node; right: Node; operator: string };
  assignref: { left: Node; right: Node };
  bin: { type: string; left: Node; right: Node };
  block: { children: Node[] };
  boolean: { value: boolean };
  break: { level: Node | null };
  call: { what: Node; arguments: Node[] };
  case: { test: Node | null; body: Node<'block'> | null };
  cast: { type: string; expr: Node };
  class: { name: Node<'identifier'>; extends: Node<'name'> | null; body: Node[] };
  classconstant: { constants: Node<'constant'>[] };
  closure: Signature & { uses: Node<'variable'>[]; body: Node<'block'> };
  constant: { name: Node<'identifier'>; value: Node };
  constantstatement: Shapes['classconstant'];
  continue: Shapes['break'];
  declare: object;
  do: Loop;
  empty: { expression: Node };
  encapsed: { type: string; raw: string; value: { expression: Node; syntax: string | null }[] };
  entry: { key: Node | null; value: Node; unpack: boolean; byRef: boolean };
  enum: object;
  exit: object;
  expressionstatement: { expression: Node };
  for: { init: Node[]; test: Node[]; increment: Node[]; body: Node | null };
  foreach: { source: Node; key: Node | null; value: Node; body: Node | null };
  function: Signature & { name: Node<'identifier'>; body: Node<'block'> | null };
  identifier: { name: string };
  if: { test: Node; body: Node | null; alternate: Node | null };
  inline: { value: string };
  interface: object;
  isset: { variables: Node[] };
  list: Shapes['array'];
  magic: { value: string };
  match: { cond: Node; arms: { conds: Node[] | null; body: Node }[] };
  method: Shapes['function'];
  name: { name: string };
  namedargument: { name: string; value: Node };
  namespace: { name: string | string[]; children: Node[] };
  new: Shapes['call'];
  noop: object;
  nowdoc: { raw: string };
  nullkeyword: object;
  nullsafepropertylookup: Lookup;
  number: { value: string };
  offsetlookup: { what: Node; offset: Node | false | null };
  parameter: { name: Node<'identifier'>; type: Node | null; value: Node | null; byref: boolean; variadic: boolean };
  parentreference: object;
  post: Unary;
  pre: Unary;
  propertylookup: Lookup;
  propertystatement: { properties: { name: Node<'identifier'>; value: Node | null }[] };
  retif: { test: Node; trueExpr: Node | null; falseExpr: Node };
  return: { expr: Node | null };
  selfreference: object;
  silent: { expr: Node };
  staticlookup: Lookup;
  staticreference: object;
  string: { raw: string };
  switch: { test: Node; body: { children: Node<'case'>[] } };
  throw: object;
  trait: Shapes['class'];
  try: { body: Node; catches: Node[]; always: Node | null };
  typereference: { name: string };
  unary: Unary;
  unset: { variables: Node[] };
  usegroup: { name: string | null; items: { name: string; alias: Node<'identifier'> | null }[] };
  variable: { name: string | Node; byref?: boolean };
  variadic: { what: Node };
  variadicplaceholder: object;
  while: Loop;
}

export type Node<Kind extends keyof Shapes = keyof Shapes> = {
  [K in Kind]: Shapes[K] & { kind: K; loc?: { start: { offset: number }; end: { offset: number } } };
}[Kind];

export function isVariable(node: Node | undefined, name: string): boolean {
  return variableName(node) === name;
}

/** The name of a plain variable. `$$name` has none. */
export function variableName(node: Node | undefined): string | undefined {
  return node?.kind === 'variable' && typeof node.name === 'string' ? node.name : undefined;
}

/** The name after `->` or `::`, if it is written out. */
export function memberName(node: Node): string | undefined {
  const isLookup =
    node.kind === 'propertylookup' || node.kind === 'nullsafepropertylookup' || node.kind === 'staticlookup';
  return isLookup && node.offset.kind === 'identifier' ? node.offset.name : undefined;
}

/** Where a node's code starts. The parser starts a chain of lookups at its last link. */
export function startOf(node: Node): number {
  const start = node.loc?.start.offset ?? 0;
  const first = 'what' in node ? node.what : 'left' in node ? node.left : node.kind === 'retif' ? node.test : undefined;
  return first?.loc ? Math.min(start, startOf(first)) : start;
}

export function endOf(node: Node): number {
  const end = node.loc?.end.offset ?? 0;
  const last = 'right' in node ? node.right : node.kind === 'retif' ? node.falseExpr : undefined;
  return last?.loc ? Math.max(end, endOf(last)) : end;
}
