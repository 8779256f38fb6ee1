import { ENTRY_COST } from '../values/Budget';
import { toArray, toNumber, toText, truthOf } from '../values/convert';
import { draftText } from '../values/draftText';
import { copy } from '../values/operate';
import { keyValue, Markup, PhpArray, Unknown, type PhpValue } from '../values/PhpValue';
import { escapeHtml, formatMarkup } from './formatMarkup';
import type { KnownFunction } from './Host';
import { readDate } from './readDate';
import { readRoute, readUrl } from './readUrl';

const plural: KnownFunction = (host, count = 0n, one, many, given) => {
  const placeholders = given instanceof PhpArray ? copy(host, given) : new PhpArray();
  placeholders.set('@count', count);
  placeholders.partial ||= given instanceof Unknown || count instanceof Unknown;
  return formatMarkup(
    host,
    !(count instanceof Unknown) && Number(toNumber(count, 0n)) === 1 ? one : many,
    placeholders,
  );
};

const markup: KnownFunction = (host, html = null) =>
  html instanceof Unknown ? host.unknown(new Markup(draftText(html))) : new Markup(toText(html));

const link = (title: PhpValue = '', url: PhpValue = '') =>
  PhpArray.of({ '#type': 'link', '#title': title, '#url': url });

/** An object as `var_export()` prints it: a call that is given its properties, here those that its constructor takes. */
function exported(create: KnownFunction, ...names: string[]): KnownFunction {
  return (host, properties) => create(host, ...names.map((name) => toArray(properties).get(name)));
}

/** Calls that only wrap their arguments, by name. `::t` is a method of `$this`. */
export const wrappers: Record<string, KnownFunction> = {
  t: formatMarkup,
  '::t': formatMarkup,
  'new TranslatableMarkup': formatMarkup,
  'new FormattableMarkup': formatMarkup,
  '::formatPlural': plural,
  'new PluralTranslatableMarkup': plural,
  'Markup::create': markup,
  'TranslatableMarkup::__set_state': exported(formatMarkup, 'string', 'arguments'),
  'FormattableMarkup::__set_state': exported(formatMarkup, 'string', 'arguments'),
  'Markup::__set_state': exported(markup, 'string'),
  'Url::fromUri': readUrl,
  'Url::fromUserInput': readUrl,
  'Url::fromRoute': readRoute,
  'new Url': readRoute,
  'Link::fromTextAndUrl': (_host, title, url) => link(title, url),
  'Link::createFromRoute': (host, title, ...route) => link(title, readRoute(host, ...route)),
  'new DrupalDateTime': readDate,
  'DrupalDateTime::createFromTimestamp': (host, seconds = null) => readDate(host, `@${toText(seconds)}`),
  'new DateTimeZone': (_host, name = null) => toText(name),
  'new Attribute': (_host, attributes = new PhpArray()) => attributes,
};

/** Drupal's helpers that need no site. */
export const helpers: Record<string, KnownFunction> = {
  'AccessResult::allowed': () => true,
  'AccessResult::neutral': () => false,
  'AccessResult::forbidden': () => false,
  'Html::escape': (host, text = null) => {
    host.spend(toText(text).length);
    return escapeHtml(toText(text));
  },
  'Element::children': (host, element, isSorted = false) => {
    host.spend(toArray(element).size * ENTRY_COST);
    const entries = toArray(element).entries();
    const children = entries.filter(([key, child]) => !key.startsWith('#') && child !== null);
    if (truthOf(isSorted)) children.sort(([, a], [, b]) => weightOf(a) - weightOf(b));
    const keys = PhpArray.list(children.map(([key]) => keyValue(key)));
    keys.partial = toArray(element).partial;
    return keys;
  },
};

function weightOf(element: PhpValue): number {
  return Number(toNumber(toArray(element).get('#weight') ?? 0n));
}
