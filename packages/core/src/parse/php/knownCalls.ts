import { formatMarkup } from './formatMarkup';
import type { Node } from './Node';
import { Markup, PhpArray, type PhpValue } from './PhpValue';
import { readUrl } from './readUrl';
import { errorIn, toText, type Scope } from './Scope';

type Call = (scope: Scope, node: Node, ...args: (PhpValue | undefined)[]) => PhpValue;

const text: Call = (scope, node, value) => toText(scope, node, value);

const plural: Call = (scope, node, count, one, many, given) => {
  const placeholders = given instanceof PhpArray ? given.copy() : new PhpArray();
  placeholders.set('@count', count ?? 0);
  return formatMarkup(scope, node, Number(count) === 1 ? one : many, placeholders);
};

const route: Call = (scope, node, name, _parameters, options) => {
  if (name === '<front>') return readUrl(scope, node, '/', options);
  throw errorIn(scope, node, `Only the site knows the path of "%s". Write Url::fromUserInput('/the/path').`);
};

/** What each call stands for, by the name that `readCall` gives it. */
export const knownCalls = new Map<string, Call>([
  ['t', formatMarkup],
  ['::t', formatMarkup],
  ['new TranslatableMarkup', formatMarkup],
  ['new FormattableMarkup', formatMarkup],
  ['::formatPlural', plural],
  ['new PluralTranslatableMarkup', plural],
  ['Markup::create', (scope, node, html) => new Markup(toText(scope, node, html))],
  ['Url::fromUri', readUrl],
  ['Url::fromUserInput', readUrl],
  ['Url::fromRoute', route],
  [
    'Link::fromTextAndUrl',
    (_scope, _node, title = '', url = '') => PhpArray.of({ '#type': 'link', '#title': title, '#url': url }),
  ],
  ['new DrupalDateTime', text],
  ['new Attribute', (_scope, _node, attributes = null) => attributes],
]);
