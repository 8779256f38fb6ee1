import { defaultLimits } from '../../array/limits';
import type { RenderArrayError } from '../../array/RenderArrayError';
import { excerpt, limitErrorAt, syntaxError, type Source } from '../Source';
import type { Node } from './Node';
import { Markup, PhpArray, type PhpValue } from './PhpValue';

/** What is known while one text is read. */
export interface Scope {
  source: Source;
  /** Characters that were put before the text to make it parse. */
  shift: number;
  variables: PhpArray;
  /** Variables whose value has gone into another one. */
  used: Set<string>;
  /** Constants that the text declares, each read when it is first used. Those of its class start with `self::`. */
  constants: Map<string, { node: Node; started?: boolean; value?: PhpValue }>;
  namespace: string;
  imports: Map<string, string>;
  className?: string;
  parentName?: string;
  spent: number;
}

/** What copying one entry costs, in characters. */
export const ENTRY_COST = 20;

/** An error at a node. `%s` in the cause stands for the node's code. */
export function errorIn({ source, shift }: Scope, node: Node, cause: string): RenderArrayError {
  const start = startOf(node) - shift;
  const code = excerpt(source.text.slice(start, (node.loc?.end.offset ?? 0) - shift)).replace(/;$/, '');
  return syntaxError(
    source,
    Math.max(start, 0),
    cause.replace('%s', () => code),
  );
}

export function needsRunning(scope: Scope, node: Node): RenderArrayError {
  return errorIn(scope, node, 'PHP is never run, so "%s" cannot be read. Write out its result, or remove it.');
}

/** Counts copied characters, since a few lines with variables can double a value again and again. */
export function spend(scope: Scope, node: Node, characters: number): void {
  scope.spent += characters;
  if (scope.spent <= Math.max(scope.source.limits.sourceSize, defaultLimits.sourceSize)) return;
  throw limitErrorAt(scope.source, startOf(node) - scope.shift, 'sourceSize');
}

/** A value as PHP turns it into a string. */
export function toText(scope: Scope, node: Node, value: PhpValue | undefined): string {
  if (value instanceof PhpArray) throw errorIn(scope, node, 'Expected text in "%s", but found an array.');
  const text = value instanceof Markup ? value.html : value === true ? '1' : value === false ? '' : String(value ?? '');
  spend(scope, node, text.length);
  return text;
}

/** A value as PHP turns it into a key. */
export function toKey(scope: Scope, node: Node, value: PhpValue): string {
  const isNumeric = typeof value === 'number' || typeof value === 'boolean';
  return isNumeric ? String(Math.trunc(Number(value))) : toText(scope, node, value);
}

/** The parser starts a chain of lookups at its last link. */
function startOf(node: Node): number {
  const start = node.loc?.start.offset ?? 0;
  const first = 'what' in node ? node.what : 'left' in node ? node.left : undefined;
  return first?.loc ? Math.min(start, startOf(first)) : start;
}
