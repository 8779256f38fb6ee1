import type { Node } from './Node';
import { Markup, PhpArray, type PhpValue } from './PhpValue';
import { errorIn, spend, toText, type Scope } from './Scope';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' };
const SAFE_SCHEME = /^(?:https?|ftp|sftp|ssh|news|nntp|tel|telnet|mailto|irc|webcal|rtsp)$/i;

/** Fills placeholders as `t()` does: `@` escapes, `%` also emphasizes, and `:` is for a URL. */
export function formatMarkup(scope: Scope, node: Node, template?: PhpValue, placeholders?: PhpValue): Markup {
  const text = toText(scope, node, template);
  if (!(placeholders instanceof PhpArray)) return new Markup(text);

  // The longest name wins, so that @name does not eat the start of @names.
  const names = [...placeholders.entries.keys()].sort((a, b) => b.length - a.length);
  if (names.some((name) => !/^[@%:]/.test(name))) {
    throw errorIn(scope, node, 'Each placeholder of "%s" must start with @, % or :.');
  }
  spend(scope, node, names.length * (text.length + 20));
  let html = '';
  let done = 0;
  for (const { index } of text.matchAll(/[@%:]/g)) {
    const name = index < done ? undefined : names.find((candidate) => text.startsWith(candidate, index));
    if (!name) continue;
    const value = placeholders.entries.get(name);
    html += text.slice(done, index) + fill(name, toText(scope, node, value), value instanceof Markup);
    done = index + name.length;
  }
  return new Markup(html + text.slice(done));
}

function fill(name: string, value: string, isMarkup: boolean): string {
  if (name.startsWith(':')) return escape(stripUnsafeSchemes(value));
  const html = isMarkup ? value : escape(value);
  return name.startsWith('%') ? `<em class="placeholder">${html}</em>` : html;
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

function stripUnsafeSchemes(url: string): string {
  const parts = url.split(':');
  const kept = parts.findIndex((part) => /[/?#]/.test(part) || SAFE_SCHEME.test(part));
  return parts.slice(kept).join(':');
}
