import { toText } from '../values/convert';
import { fromEntries } from '../values/entries';
import { call, literal, type Expression } from './Expression';
import type { Operation } from '../values/Operation';
import { parseConditional, parseExpression, parseList, type Parser } from './parseExpression';
import { isName } from './Tokens';

const WORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
  ['none', null],
]);
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f', v: '\v' };

const makeList: Operation = (_, ...items) => items;
const makeText: Operation = (budget, ...parts) => parts.map((part) => toText(budget, part)).join('');
const makeMap: Operation = (budget, ...pairs) =>
  fromEntries((pairs as unknown[][]).map(([key, value]) => [toText(budget, key), value]));

/** Reads a literal, a variable or an expression in parentheses. */
export function parsePrimary(parser: Parser): Expression {
  const { tokens } = parser;
  if (tokens.skip('[')) return call(makeList, ...parseList(parser, ']', () => parseConditional(parser)));
  if (tokens.skip('{')) return call(makeMap, ...parseList(parser, '}', () => parsePair(parser)));
  if (tokens.skip('(')) {
    const inner = parseConditional(parser);
    tokens.expect(')');
    return inner;
  }
  const token = tokens.peek();
  if (/^\d/.test(token)) return literal(Number(tokens.next().replaceAll('_', '')));
  if (/^['"]/.test(token)) return parseString(parser, tokens.next());
  if (!isName(token)) throw tokens.unexpected('a value');
  const word = WORDS.get(tokens.next().toLowerCase());
  return word === undefined ? { type: 'variable', name: token } : literal(word);
}

function parsePair(parser: Parser): Expression {
  const { tokens } = parser;
  const name = isName(tokens.peek()) ? tokens.next() : undefined;
  if (name && tokens.peek() !== ':') return call(makeList, literal(name), { type: 'variable', name });
  const key = name ? literal(name) : parsePrimary(parser);
  tokens.expect(':');
  return call(makeList, key, parseConditional(parser));
}

function parseString({ budget, depth }: Parser, token: string): Expression {
  const body = token.slice(1, -1);
  // Every second piece is the code in a #{…}.
  const pieces = token.startsWith('"') ? body.split(/(?<!\\)#\{([^{}]*)\}/) : [body];
  const parts = pieces.map((piece, index) =>
    index % 2
      ? parseExpression(piece, budget, depth)
      : literal(piece.replace(/\\([^])/g, (_, next: string) => ESCAPES[next] ?? next)),
  );
  return parts.length === 1 && parts[0] ? parts[0] : call(makeText, ...parts);
}
