import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { findExample } from '../examples/examples';
import { currentDoc, LOOKS, openDraft, type Workspace } from './Workspace';

/** Links stay out in the world. Raise this with any change to their meaning, and keep reading the old ones. */
const VERSION = '1';
/** A short link can unpack to gigabytes. */
const MOST_BYTES = 5_000_000;

/** The URL fragment that reproduces the open document. A fragment is never sent to a server. */
export function writeLink(workspace: Workspace): string {
  const { id, text } = currentDoc(workspace);
  const { look, dir } = workspace;
  const content: [string, string] = text === findExample(id)?.text ? ['example', id] : ['source', pack(text)];
  return `#${new URLSearchParams([['v', VERSION], ['look', look], ['dir', dir], content])}`;
}

/** The workspace with a link's document open. It throws, with a message for the user, if the link is unreadable. */
export function openLink(workspace: Workspace, fragment: string): Workspace {
  const link = new URLSearchParams(fragment.replace(/^#/, ''));
  if (!link.has('v')) return workspace;
  if (link.get('v') !== VERSION) throw new Error('This link was made by a newer playground.');

  const look = LOOKS.find((name) => name === link.get('look')) ?? 'stylesheet';
  const styled: Workspace = { ...workspace, look, dir: link.get('dir') === 'rtl' ? 'rtl' : 'ltr' };
  const id = link.get('example');
  if (id === null) return openDraft(styled, { title: 'Shared link', text: unpack(link.get('source') ?? '') });

  const example = findExample(id);
  if (!example) throw new Error('This link names an example that the playground does not have.');
  return Object.hasOwn(styled.drafts, id) ? openDraft(styled, example) : { ...styled, current: id };
}

/** UTF-8, raw DEFLATE, then base64url without padding. */
function pack(text: string): string {
  const bytes = strToU8(text);
  if (bytes.length > MOST_BYTES) throw new Error('This text is too long for a link. Share it as a file.');
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(packed: string): string {
  try {
    const deflated = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    const bytes = inflateSync(deflated, { out: new Uint8Array(MOST_BYTES + 1) });
    if (deflated.length > 0 && bytes.length <= MOST_BYTES) return strFromU8(bytes);
  } catch {
    // Every way of being broken has the same remedy.
  }
  throw new Error('This link is damaged. It may have been cut short: ask for it again.');
}
