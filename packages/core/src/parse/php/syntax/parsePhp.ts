import { defaultLimits } from '../../../array/limits';
import { RenderArrayError } from '../../../array/RenderArrayError';
import { maxValues } from '../../text/checkSize';
import { contentStart } from '../../text/contentStart';
import { invisible, lookalike } from '../../text/lookalike';
import { blank, excerpt, limitErrorAt, syntaxError, type Source } from '../../text/Source';
import { createEngine, type Engine } from './createEngine';
import type { Node } from './Node';

const OPERATOR = /^T_(?:BOOLEAN_|LOGICAL_|IS_|COALESCE$|S[LR]$|POW$|SPACESHIP|INSTANCEOF)/;

/** Parses PHP as it is pasted: with or without `<?php`, a method without its class, entries without their brackets. */
export function parsePhp(source: Source): { statements: Node[]; shift: number } {
  const { text } = source;
  const start = contentStart(text);
  const body = blank(text, start + (/^<\?(?:php\b)?/i.exec(text.slice(start, start + 6))?.[0].length ?? 0)).trimEnd();
  const first = contentStart(body);
  const isEntries = /^(?:'[^'\n]*'|"[^"\n]*"|\d+)\s*=>/.test(body.slice(first, first + 1000));
  const shift = isEntries ? 1 : 0;

  const engine = createEngine();
  const place = () => Math.min(engine.lexer.yylloc.first_offset - shift, body.length);
  watchTokens(engine, source, place);
  stopAtEnd(engine);
  try {
    return { statements: engine.parseEval(isEntries ? `[${body}\n]` : `${body.replace(/,$/, '')}\n`).children, shift };
  } catch (error) {
    if (error instanceof RenderArrayError || (error instanceof RangeError && /stack/i.test(error.message))) throw error;
    throw syntaxError(source, place(), `Invalid PHP. ${explain(error, body.slice(place()))}`);
  }
}

/** Applies the limits while the tree is still small, and catches what the parser lets through. */
function watchTokens({ lexer, tokens: { names } }: Engine, source: Source, place: () => number): void {
  const lex = lexer.lex.bind(lexer);
  const modifiers = [names.T_PUBLIC, names.T_PROTECTED, names.T_PRIVATE, names.T_STATIC, names.T_FINAL];
  const openers = ['[', '(', '{', names.T_ATTRIBUTE, names.T_CURLY_OPEN, names.T_DOLLAR_OPEN_CURLY_BRACES];
  const operators = Object.keys(names).flatMap((name) => (OPERATOR.test(name) ? names[name]! : []));
  const { depth } = source.limits;
  /** For each open bracket, the operators before it. */
  const outerChains: number[] = [];
  let chain = 0;
  let count = 0;
  let atStatement = true;
  let busy = false;

  lexer.lex = () => {
    // The lexer calls itself to skip white space.
    if (busy) return lex();
    busy = true;
    let token = lex();
    // Without its modifiers, a method outside a class is a function.
    while (outerChains.length === 0 && atStatement && modifiers.includes(token as number)) token = lex();
    busy = false;
    atStatement = token === ';' || token === '}' || token === ']';

    if (openers.includes(token)) outerChains.push(chain);
    else if (token === ']' || token === ')' || token === '}') chain = outerChains.pop() ?? 0;
    else if (token === ',' || token === ';') chain = outerChains.at(-1) ?? 0;
    else if (typeof token === 'string' ? '.+-*/%&|^<>?!@~'.includes(token) : operators.includes(token)) chain++;
    // A class, a method and a call nest without making the array deeper. The exact limit is applied to the result.
    if (outerChains.length > depth + 10) throw limitErrorAt(source, place(), 'depth');
    // The parser nests a chain of operators, in quadratic time.
    if (chain > 3 * Math.max(depth, defaultLimits.depth)) throw limitErrorAt(source, place(), 'depth');
    // A token's node takes several times the memory of a value.
    if (++count > maxValues(source.limits) / 4) throw limitErrorAt(source, place(), 'elements');

    const isName = token === names.T_STRING || token === names.T_VARIABLE;
    const cause = isName ? (lookalike(lexer.yytext) ?? invisible(lexer.yytext)) : undefined;
    if (cause) throw syntaxError(source, place(), `Invalid PHP. ${cause}`);
    if (token === names.T_CONSTANT_ENCAPSED_STRING && lexer.yytext.endsWith('\n')) {
      throw syntaxError(source, place(), 'Invalid PHP. This string is never closed.');
    }
    return token;
  };
}

/** In an attribute that is never closed, the lexer would wait for ever for another character. */
function stopAtEnd({ lexer }: Engine): void {
  const input = lexer.input.bind(lexer);
  let misses = 0;
  lexer.input = () => {
    const character = input();
    if (!character && ++misses > 100) throw new SyntaxError('The text ends too soon.');
    return character;
  };
}

function explain(error: unknown, rest: string): string {
  if (!rest) return 'The text ends too soon: a bracket, a quote or a heredoc is not closed.';
  const message = error instanceof Error ? error.message : '';
  if (/indentation/i.test(message)) return 'Each line of a heredoc must be indented like its closing label, or more.';
  const expected = /expecting ('.')/.exec(message)?.[1];
  const hint = expected === "';'" ? 'a semicolon' : expected ? `a comma or ${expected}` : 'something';
  return `Unexpected ${excerpt(rest)} (is ${hint} missing before it?)`;
}
