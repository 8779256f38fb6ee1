import { ENTRY_COST } from '../values/Budget';
import { draftText } from '../values/draftText';
import { Markup, PhpArray, Unknown, Unreadable, type PhpValue } from '../values/PhpValue';
import type { Host } from './Host';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' };
const SAFE_SCHEME = /^(?:https?|ftp|sftp|ssh|news|nntp|tel|telnet|mailto|irc|webcal|rtsp)$/i;

/** Fills placeholders as `t()` does: `@` escapes, `%` also emphasizes, and `:` is for a URL. */
export function formatMarkup(host: Host, template: PhpValue = null, given: PhpValue = null): PhpValue {
  const text = draftText(template);
  const placeholders = given instanceof PhpArray ? given : new PhpArray();
  let isKnown = !(template instanceof Unknown || given instanceof Unknown || placeholders.partial);

  // The longest name wins, so that @name does not eat the start of @names.
  const names = placeholders.keys().sort((a, b) => b.length - a.length);
  if (names.some((name) => !/^[@%:]/.test(name))) {
    throw new Unreadable('Each placeholder of "%s" must start with @, % or :.');
  }
  host.spend((names.length + 1) * (text.length + ENTRY_COST));
  let html = '';
  let done = 0;
  for (const { index } of text.matchAll(/[@%:]/g)) {
    const name = index < done ? undefined : names.find((candidate) => text.startsWith(candidate, index));
    if (!name) continue;
    const value = placeholders.get(name) ?? null;
    isKnown &&= !(value instanceof Unknown);
    host.spend(draftText(value).length);
    html += text.slice(done, index) + fill(name, value);
    done = index + name.length;
  }
  const markup = new Markup(html + text.slice(done));
  return isKnown ? markup : host.unknown(markup);
}

function fill(name: string, value: PhpValue): string {
  const shown = value instanceof Unknown ? value.guess : value;
  if (name.startsWith(':')) return shown === undefined ? '#' : escapeHtml(stripUnsafeSchemes(draftText(value)));
  const html = shown instanceof Markup ? shown.html : escapeHtml(draftText(value));
  return name.startsWith('%') ? `<em class="placeholder">${html}</em>` : html;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

function stripUnsafeSchemes(url: string): string {
  const parts = url.split(':');
  const kept = parts.findIndex((part) => /[/?#]/.test(part) || SAFE_SCHEME.test(part));
  return parts.slice(kept).join(':');
}
