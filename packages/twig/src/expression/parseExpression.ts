import { filters, functions, tests } from '../library';
import type { Budget } from '../values/Budget';
import { lookUp } from '../values/entries';
import type { Operation } from '../values/Operation';
import { applyFilter, asPrinted, call, literal, type Expression } from './Expression';
import { binaryOperators, negate, not, toBoolean, unaryPlus } from './operators';
import { parsePrimary } from './parsePrimary';
import { isName, Tokens } from './Tokens';

/** What the parts of the parser share. */
export interface Parser {
  tokens: Tokens;
  budget: Budget;
  depth: number;
}

/** How tightly the operators that are not in `binaryOperators` bind. */
const PRECEDENCE = new Map([
  ['or', 10],
  ['and', 15],
  ['is', 100],
  ['??', 300],
]);
/** A sign binds less tightly than `**`. */
const POWER = 200;
/** Twig's further arguments to these would change the result, and are not available. */
const MOST_ARGUMENTS: Record<string, number> = { batch: 2, column: 1, json_encode: 0, reverse: 0, slice: 2 };
const TAKES_ARROW = ['filter', 'find', 'map', 'reduce', 'sort'];

/** Reads an expression by Twig 3's grammar. The filters of an `apply` tag start with `|`, and work on a variable so named. */
export function parseExpression(code: string, budget: Budget, depth = 0): Expression {
  budget.spend('steps', code.length / 4);
  const parser = { tokens: new Tokens(code), budget, depth };
  const isApply = parser.tokens.peek() === '|';
  const expression = isApply
    ? asPrinted(parsePostfix(parser, { type: 'variable', name: '|' }))
    : parseConditional(parser);
  parser.tokens.expect('');
  return expression;
}

export function parseConditional(parser: Parser): Expression {
  const { tokens, budget } = parser;
  budget.check('depth', ++parser.depth);
  let node = parseBinary(parser, 0);
  if (tokens.skip('?:') || (tokens.peek() === '?' && tokens.peek(1) === ':' && tokens.skip('?') && tokens.skip(':'))) {
    node = { type: 'fallback', operator: '?:', value: node, otherwise: parseConditional(parser) };
  } else if (tokens.skip('?')) {
    const ifTrue = parseConditional(parser);
    node = {
      type: 'condition',
      test: node,
      ifTrue,
      ifFalse: tokens.skip(':') ? parseConditional(parser) : literal(''),
    };
  }
  parser.depth--;
  return node;
}

function parseBinary(parser: Parser, least: number): Expression {
  const { tokens } = parser;
  let left = parseUnary(parser);
  for (;;) {
    const name = tokens.peek();
    if (name === 'matches') throw tokens.error('"matches" is not available. Use "starts with", "ends with" or "in".');
    const operator = binaryOperators.get(name);
    const precedence = operator?.precedence ?? PRECEDENCE.get(name);
    if (precedence === undefined || precedence < least) return left;
    tokens.next();
    if (name === 'is') {
      left = parseTest(parser, left);
      continue;
    }
    const right = parseBinary(parser, name === '**' || name === '??' ? precedence : precedence + 1);
    if (operator) left = call(operator.operation, left, right);
    else if (name === '??') left = { type: 'fallback', operator: name, value: left, otherwise: right };
    else {
      const rest = call(toBoolean, right);
      const [ifTrue, ifFalse] = name === 'and' ? [rest, literal(false)] : [literal(true), rest];
      left = { type: 'condition', test: call(toBoolean, left), ifTrue, ifFalse };
    }
  }
}

function parseUnary(parser: Parser): Expression {
  const { tokens } = parser;
  if (tokens.skip('not')) return call(not, parseBinary(parser, 50));
  if (tokens.skip('-')) return call(negate, parseBinary(parser, POWER));
  if (tokens.skip('+')) return call(unaryPlus, parseBinary(parser, POWER));
  if (!isName(tokens.peek()) || tokens.peek(1) !== '(') return parsePostfix(parser, parsePrimary(parser));
  const operation = find(tokens, functions, 'function');
  return parsePostfix(parser, call(operation, ...parseArguments(parser)));
}

function parseTest(parser: Parser, subject: Expression): Expression {
  const isNegated = parser.tokens.skip('not');
  const takesValue = parser.tokens.peek().includes(' ');
  const test = find(parser.tokens, tests, 'test');
  const node = call(test, subject, ...(takesValue ? [parseUnary(parser)] : []));
  return isNegated ? call(not, node) : node;
}

function parsePostfix(parser: Parser, start: Expression): Expression {
  const { tokens } = parser;
  for (let node = start; ;) {
    if (tokens.skip('.')) {
      const key = /^\d/.test(tokens.peek()) ? tokens.next() : tokens.name();
      if (tokens.peek() === '(')
        throw tokens.error(`a template cannot call a method such as ${key}(). Pass its result in the context.`);
      node = call(lookUp, node, literal(key));
    } else if (tokens.skip('[')) {
      const key = tokens.peek() === ':' ? literal(0) : parseConditional(parser);
      if (!tokens.skip(':')) node = call(lookUp, node, key);
      else node = call(filters.slice, node, key, tokens.peek() === ']' ? literal(null) : parseConditional(parser));
      tokens.expect(']');
    } else if (tokens.skip('|')) {
      const name = tokens.peek();
      const [filter, rest] = [find(tokens, filters, 'filter'), parseArguments(parser, TAKES_ARROW.includes(name))];
      if (rest.length > (MOST_ARGUMENTS[name] ?? Infinity))
        throw tokens.error(`the filter "${name}" takes at most ${MOST_ARGUMENTS[name]} arguments here.`);
      node = applyFilter(name, filter, node, rest);
    } else return node;
  }
}

function parseArguments(parser: Parser, takesArrow = false): Expression[] {
  if (!parser.tokens.skip('(')) return [];
  // An arrow function can stand only here, so it never becomes a value that could be kept or printed.
  return parseList(parser, ')', (index) => (takesArrow && index === 0 ? parseArrow(parser) : parseConditional(parser)));
}

function parseArrow(parser: Parser): Expression {
  const { tokens } = parser;
  const names = tokens.skip('(') ? parseList(parser, ')', () => tokens.name()) : [tokens.name()];
  tokens.expect('=>');
  return { type: 'arrow', names, body: parseConditional(parser) };
}

/** Reads items and commas, up to and including `end`. */
export function parseList<T>({ tokens }: Parser, end: string, parseItem: (index: number) => T): T[] {
  const items: T[] = [];
  do {
    if (tokens.peek() === end) break;
    items.push(parseItem(items.length));
  } while (tokens.skip(','));
  tokens.expect(end);
  return items;
}

function find(tokens: Tokens, known: Record<string, Operation>, kind: string): Operation {
  const name = tokens.name();
  const operation = Object.hasOwn(known, name) ? known[name] : undefined;
  if (operation) return operation;
  throw tokens.error(`the ${kind} "${name}" is not available. These are: ${Object.keys(known).sort().join(', ')}.`);
}
