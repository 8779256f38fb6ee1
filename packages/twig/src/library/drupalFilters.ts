import { fromOrderedEntries, orderedEntries } from '@render-array/core';
import { toText } from '../values/convert';
import { isCollection, valuesOf } from '../values/entries';
import { escapeHtml, Markup } from '../values/Markup';
import type { Operation } from '../values/Operation';
import { print } from '../values/print';
import { replace } from './textFilters';

const SAFE_SCHEME = /^(?:https?|ftp|sftp|ssh|news|nntp|tel|telnet|mailto|irc|webcal|rtsp)$/i;

const placeholder: Operation = (budget, value) =>
  print(budget, [new Markup(['<em class="placeholder">']), value, new Markup(['</em>'])]);

/** Fills placeholders: `@` escapes, `%` also emphasizes, and `:` is for a URL. The text stays in its own language. */
const t: Operation = (budget, text, placeholders) => {
  const html = replace(budget, toText(budget, text), placeholders ?? [], (value, name) => {
    if (!/^[@%:]/.test(name)) return name;
    if (name.startsWith(':')) return escapeHtml(stripUnsafeSchemes(toText(budget, value)));
    return toText(budget, name.startsWith('%') ? placeholder(budget, value) : print(budget, [value]));
  });
  return new Markup([html]);
};

export const drupalFilters = {
  t,
  trans: t,
  placeholder,
  render: (budget, value) => (isCollection(value) ? print(budget, [value]) : value),
  safe_join(budget, value, glue) {
    const separator = new Markup([toText(budget, glue)]);
    return print(
      budget,
      valuesOf(budget, value).flatMap((item, index) => (index ? [separator, item] : [item])),
    );
  },
  without(budget, value, ...names) {
    if (!isCollection(value)) return value;
    const listed = names.flatMap((name) => (isCollection(name) ? valuesOf(budget, name) : [name]));
    const omitted = new Set(listed.map((name) => toText(budget, name)));
    // Not `entriesOf`: a render array must keep its callbacks.
    const entries = orderedEntries(value);
    budget.spend('steps', entries.length);
    return fromOrderedEntries(entries.filter(([key]) => !omitted.has(key)));
  },
  clean_class: (budget, value) =>
    toText(budget, value)
      .toLowerCase()
      .replace(/__|[ _/[]/g, (found) => (found === '__' ? found : '-'))
      .replace(/[^-\w\xa1-\uffff]/g, '')
      .replace(/^\d/, '_')
      .replace(/^-[-\d]/, '__'),
  clean_id: (budget, value) =>
    toText(budget, value)
      .toLowerCase()
      .replace(/[ _[]/g, '-')
      .replace(/[^-\w]/g, '')
      .replace(/-+/g, '-'),
} satisfies Record<string, Operation>;

function stripUnsafeSchemes(url: string): string {
  const parts = url.split(':');
  return parts.slice(parts.findIndex((part) => /[/?#]/.test(part) || SAFE_SCHEME.test(part))).join(':');
}
