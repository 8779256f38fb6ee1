/** The nodes of php-parser's tree that are read here. Its own types cannot be narrowed by `kind`. */
interface Shapes {
  array: { items: Node[] };
  assign: { left: Node; right: Node; operator: string };
  bin: { type: string; left: Node; right: Node };
  block: { children: Node[] };
  boolean: { value: boolean };
  call: { what: Node; arguments: Node[] };
  cast: { type: string; expr: Node };
  class: { name: Node<'identifier'>; extends: Node<'name'> | null; body: Node[] };
  classconstant: { constants: Node<'constant'>[] };
  constant: { name: Node<'identifier'>; value: Node };
  constantstatement: Shapes['classconstant'];
  declare: object;
  encapsed: { type: string; raw: string; value: { expression: Node; syntax: string | null }[] };
  entry: { key: Node | null; value: Node; unpack: boolean; byRef: boolean };
  expressionstatement: { expression: Node };
  function: { name: Node<'identifier'>; arguments: Node<'parameter'>[]; body: Node<'block'> | null };
  identifier: { name: string };
  inline: { value: string };
  magic: { value: string };
  method: Shapes['function'];
  name: { name: string };
  namespace: { name: string | string[]; children: Node[] };
  new: Shapes['call'];
  noop: object;
  nowdoc: { raw: string };
  nullkeyword: object;
  number: { value: string };
  offsetlookup: { what: Node; offset: Node | false | null };
  parameter: { name: Node<'identifier'> };
  parentreference: object;
  propertylookup: { what: Node; offset: Node };
  return: { expr: Node | null };
  selfreference: object;
  staticlookup: Shapes['propertylookup'];
  staticreference: object;
  string: { raw: string };
  trait: Shapes['class'];
  unary: { type: string; what: Node };
  unset: { variables: Node[] };
  usegroup: { name: string | null; items: { name: string; alias: Node<'identifier'> | null }[] };
  variable: { name: string | Node };
  variadicplaceholder: object;
}

export type Node<Kind extends keyof Shapes = keyof Shapes> = {
  [K in Kind]: Shapes[K] & { kind: K; loc?: { start: { offset: number }; end: { offset: number } } };
}[Kind];

export function isVariable(node: Node | undefined, name: string): boolean {
  return node?.kind === 'variable' && node.name === name;
}
