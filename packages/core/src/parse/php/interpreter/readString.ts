import type { Node } from '../syntax/Node';
import { Unreadable, type PhpValue } from '../values/PhpValue';
import { evaluate } from './evaluate';
import { concatenate } from './operators';
import type { Scope } from './Scope';

const ESCAPE = /\\(?:([nrtvef\\$"])|u\{([\da-fA-F]+)\})|(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+/g;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };

/** The text of any kind of string. It is read from the source, as the parser's own value gets some escapes wrong. */
export function readString(scope: Scope, node: Node<'string' | 'encapsed' | 'nowdoc'>): PhpValue {
  // A loop reads the same literal again and again.
  scope.step(node.raw.length >> 6);
  if (node.kind === 'string') {
    const raw = node.raw.replace(/^b/i, '');
    const body = raw.slice(1, -1);
    return raw.startsWith("'") ? body.replace(/\\([\\'])/g, '$1') : unescape(body, true);
  }
  if (node.kind === 'nowdoc') {
    return dedent(node.raw.slice(node.raw.indexOf('\n'), node.raw.lastIndexOf('\n')), node.raw).slice(1);
  }
  if (node.type === 'shell') throw new Unreadable();

  const isHeredoc = node.type === 'heredoc';
  const parts = node.value.map(({ expression, syntax }, index) => {
    if (syntax || expression.kind !== 'string') return evaluate(scope, expression);
    let { raw } = expression;
    if (isHeredoc && index === node.value.length - 1) raw = raw.slice(0, Math.max(raw.lastIndexOf('\n'), 0));
    if (isHeredoc) raw = index === 0 ? dedent(`\n${raw}`, node.raw).slice(1) : dedent(raw, node.raw);
    return unescape(raw, !isHeredoc);
  });
  return concatenate(scope, node, parts);
}

/** Takes the indentation of a heredoc's closing label from each line. */
function dedent(text: string, heredoc: string): string {
  const width = heredoc.slice(heredoc.lastIndexOf('\n') + 1).search(/[^ \t]|$/);
  return text.replace(/\n([ \t]*)/g, (_, indentation: string) => `\n${indentation.slice(width)}`);
}

function unescape(raw: string, isQuoted: boolean): string {
  return raw.replace(ESCAPE, (escape, character?: string, codePoint?: string) => {
    if (character) return character === '"' && !isQuoted ? escape : (CONTROLS[character] ?? character);
    try {
      if (codePoint) return String.fromCodePoint(parseInt(codePoint, 16));
      // These escapes are bytes, and a character may take several.
      const codes = escape.slice(1).split('\\');
      const bytes = Uint8Array.from(codes, (code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`));
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
      throw new Unreadable('An escape in %s is not valid UTF-8. Write the character itself.');
    }
  });
}
