import type { Variables } from '../expression/evaluate';
import type { Expression } from '../expression/Expression';
import type { Markup } from '../values/Markup';

/** The part of twig.js's internal object that is used here. It is the one that `Twig.extend` hands to plugins. */
export interface Engine {
  Template: new (parameters: { data: string; options: { rethrow: boolean } }) => { tokens: Token[] };
  ParseState: new (template: object, blocks: undefined, context: Variables) => State;
  expression: {
    type: Record<string, string>;
    compile(token: { type?: string; value: string; stack?: Expression[] }): { stack?: Expression[] };
    parse(stack: Stack, context: Variables): unknown;
  };
  logic: {
    handler: Record<string, Tag>;
    extend(tag: Tag): void;
    tokenize(code: string): unknown;
  };
  lib: { boolval(value: unknown): boolean };
  filters: { raw(text: string): Markup };
  output(values: unknown[]): Markup;
  /** The engine's own synchronous promise. */
  Thenable: { new (then: unknown, value: unknown, state: number): unknown; resolvedThen: unknown };
}

/** A compiled expression. The tag `apply` puts its content before it. */
export type Stack = [Expression] | [{ value: unknown }, Expression];

export interface State {
  context: Variables;
  nestingStack: unknown[];
  parse(tokens: Token[], context?: Variables): Markup;
}

/** Text, an expression to print, or a tag. */
export interface Token {
  token?: TagToken;
  stack?: Stack;
  value?: unknown;
}

export interface TagToken {
  type: string;
  match: string[];
  output: Token[];
  stack: Stack;
  expression: Stack;
  withStack?: [Expression];
  only: unknown;
  keyVar: string | null;
  valueVar: string;
}

export interface Tag {
  type: string;
  regex: RegExp;
  next: string[];
  open: boolean;
  compile?(token: TagToken): object;
  /** Runs the tag. `chain` says whether an `else` that follows should run, and whether it is a loop's. */
  parse?(this: State, token: TagToken, context: Variables, chain: boolean | 'emptyLoop'): unknown;
}
