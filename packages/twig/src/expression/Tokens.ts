import type { RenderArrayError } from '@render-array/core';
import { excerpt, syntaxError } from '../values/errors';

const TOKEN =
  /'(?:[^'\\]|\\[^])*'|"(?:[^"\\#]|\\[^]|#\{[^{}]*\}|#(?!\{))*"|\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?|(?:not\s+in|(?:starts|ends)\s+with|same\s+as|divisible\s+by|b-(?:and|or|xor))\b|[a-z_\x80-\uffff][\w\x80-\uffff]*|<=>|[=!<>]=|=>|\*\*|\/\/|\.\.|\?\?|\?:|\S/gi;

/** The words and signs of one expression, and how far they have been read. */
export class Tokens {
  private readonly list: string[] = [];
  private position = 0;

  constructor(private readonly code: string) {
    for (const [token] of code.matchAll(TOKEN)) {
      if (token === '"' || token === "'") throw this.error('a string is not closed.');
      // In rows.0.1 there is no number 0.1.
      if (this.list.at(-1) === '.' && /^\d+\./.test(token)) this.list.push(...token.split(/(\.)/));
      else this.list.push(isName(token) ? token.replace(/\s+/, ' ') : token);
    }
  }

  peek(ahead = 0): string {
    return this.list[this.position + ahead] ?? '';
  }

  next(): string {
    return this.list[this.position++] ?? '';
  }

  /** Reads `token` if it comes next. */
  skip(token: string): boolean {
    const found = this.peek() === token;
    if (found) this.position++;
    return found;
  }

  expect(token: string): void {
    if (!this.skip(token)) throw this.unexpected(token ? `"${token}"` : 'the end');
  }

  name(): string {
    if (!isName(this.peek())) throw this.unexpected('a name');
    return this.next();
  }

  unexpected(wanted: string): RenderArrayError {
    const found = this.peek() ? `"${excerpt(this.peek())}"` : 'the end';
    const hint = wanted === '"}"' && !this.peek() ? ' Put a space between two closing braces.' : '';
    return this.error(`expected ${wanted}, but found ${found}.${hint}`);
  }

  error(cause: string): RenderArrayError {
    return syntaxError(cause, this.code.trim());
  }
}

export function isName(token: string): boolean {
  return /^[a-z_\x80-\uffff]/i.test(token);
}
