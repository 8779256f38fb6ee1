import type { Budget } from '../values/Budget';
import { excerpt, valueError } from '../values/errors';
import type { Operation } from '../values/Operation';
import { toText } from '../values/convert';
import { isCollection } from '../values/entries';
import { Markup } from '../values/Markup';
import { print } from '../values/print';
import { encodeUrl } from './textFilters';

const escape: Operation = (budget, value, given = 'html') => {
  const strategy = toText(budget, given);
  if (strategy === 'html') return print(budget, [value]);
  if (strategy === 'url') return encodeUrl(toText(budget, value));
  if (strategy !== 'html_attr') {
    throw valueError(`the escaping strategy "${excerpt(strategy)}" is not available. Use html, html_attr or url.`);
  }
  const escapeOne = (character: string) => `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
  return new Markup([toText(budget, value).replace(/[^\w,.\x80-\uffff-]/g, escapeOne)]);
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
    const tags = /<!--[^]*?(?:-->|$)|<\/?([a-z][a-z\d]*|[!?])[^>]*>?/gi;
    return toText(budget, value).replace(tags, (tag, name = '') => (kept.has(name.toLowerCase()) ? tag : ''));
  },
} satisfies Record<string, Operation>;

/** Removes white space between tags. */
export function spaceless(budget: Budget, value: unknown): Markup {
  return mapHtml(budget, value, (html) => html.replace(/(^|>)\s+(?=<|$)/g, '$1')).trim();
}

function mapHtml(budget: Budget, value: unknown, change: (html: string) => string): Markup {
  return new Markup(print(budget, [value]).parts.map((part) => (typeof part === 'string' ? change(part) : part)));
}
