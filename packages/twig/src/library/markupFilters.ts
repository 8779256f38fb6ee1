import type { Budget } from '../values/Budget';
import { toText } from '../values/convert';
import { isCollection } from '../values/entries';
import { excerpt, valueError } from '../values/errors';
import { escapeHtml, Markup } from '../values/Markup';
import type { Operation } from '../values/Operation';
import { print } from '../values/print';
import { encodeUrl } from './textFilters';

const TAG = /<!--[^]*?(?:-->|$)|<(?!\s)\/?([a-z\d]*)(?:"[^"]*"?|'[^']*'?|[^>"']+)*>?/gi;

const escape: Operation = (budget, value, given = 'html') => {
  const strategy = toText(budget, given);
  if (strategy === 'html') return print(budget, [isCollection(value) ? value : toTextUnlessRendered(budget, value)]);
  if (strategy === 'url') return encodeUrl(toText(budget, value));
  if (strategy !== 'html_attr') {
    throw valueError(`the escaping strategy "${excerpt(strategy)}" is not available. Use html, html_attr or url.`);
  }
  return new Markup([toText(budget, value).replace(/[^\w,.-]/gu, escapeInAttribute)]);
};

export const markupFilters = {
  escape,
  e: escape,
  raw: (budget, value) =>
    value instanceof Markup || isCollection(value) ? value : new Markup([toText(budget, value)]),
  nl2br: (budget, value) => mapHtml(budget, value, (html) => html.replace(/\r\n|\n|\r/g, '<br />$&')),
  spaceless,
  striptags(budget, value, allowed) {
    const kept = new Set(
      toText(budget, allowed)
        .toLowerCase()
        .match(/[a-z\d]+/g),
    );
    return toText(budget, value).replace(TAG, (tag, name = '') => {
      // PHP has rules of its own for these, which are not followed here.
      if (!tag.startsWith('<!--') && /^<\?(?![^]*\?>$)|.<(?!\s)/.test(tag.replace(/"[^"]*"|'[^']*'/g, '')))
        throw valueError(`striptags cannot tell where "${excerpt(tag)}" ends.`);
      return kept.has(name.toLowerCase()) ? tag : '';
    });
  },
} satisfies Record<string, Operation>;

/** Removes white space between tags. */
export function spaceless(budget: Budget, value: unknown): Markup {
  return mapHtml(budget, value, (html) => html.replace(/(^|>)\s+(?=<|$)/g, '$1')).trim();
}

function mapHtml(budget: Budget, value: unknown, change: (html: string) => string): Markup {
  return new Markup(print(budget, [value]).parts.map((part) => (typeof part === 'string' ? change(part) : part)));
}

/** Markup is escaped like any text when that is asked for. A render array in it is left for React. */
function toTextUnlessRendered(budget: Budget, value: unknown): unknown {
  return value instanceof Markup && value.parts.some((part) => typeof part !== 'string')
    ? value
    : toText(budget, value);
}

function escapeInAttribute(character: string): string {
  if ('&<>"'.includes(character)) return escapeHtml(character);
  if (/\p{Cc}/u.test(character) && !'\t\n\r'.includes(character) && character <= '\x7f') return '&#xFFFD;';
  const code = character.codePointAt(0)!;
  return `&#x${code
    .toString(16)
    .toUpperCase()
    .padStart(code > 127 ? 4 : 2, '0')};`;
}
