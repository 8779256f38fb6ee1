import { toText } from '../values/convert';
import { fromEntries, toKey } from '../values/entries';
import { syntaxError } from '../values/errors';
import { asFloat, asInteger, isFloat } from '../values/numbers';
import type { Operation } from '../values/Operation';
import { call, literal, type Expression } from './Expression';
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
  fromEntries((pairs as unknown[][]).map(([key, value]) => [toKey(budget, key), value]));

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
  if (/^\d/.test(token)) {
    const digits = tokens.next().replaceAll('_', '');
    return literal((isFloat(digits) ? asFloat : asInteger)(Number(digits)));
  }
  if (/^['"]/.test(token)) return parseString(parser, tokens.next());
  if (!isName(token)) throw tokens.unexpected('a value');
  if (token === '_charset' || token === '_self') throw tokens.error(`${token} is not available.`);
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
  const parts = pieces.flatMap((piece, index) => {
    if (index % 2) return parseExpression(piece, budget, depth);
    return piece === '' ? [] : literal(piece.replace(/\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|([^]))/g, unescape));
  });
  if (parts.length === 0) return literal('');
  return parts.length === 1 && parts[0] ? parts[0] : call(makeText, ...parts);
}

function unescape(escape: string, hex?: string, octal?: string, other?: string): string {
  if (other !== undefined) return ESCAPES[other] ?? other;
  const byte = hex === undefined ? parseInt(octal ?? '', 8) : parseInt(hex, 16);
  if (byte > 127) throw syntaxError(`the byte ${escape} is not available. Write the character itself.`);
  return String.fromCharCode(byte);
}
