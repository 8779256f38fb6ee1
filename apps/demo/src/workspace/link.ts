import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { findExample } from '../examples/examples';
import { currentDoc, isSame, LOOKS, openDraft, type Workspace } from './Workspace';

/** Links stay out in the world. Add a version with any change to their meaning, and keep reading the old ones. */
const VERSIONS = ['1', '2'];
const LOOKS_OF_VERSION_1 = ['bare', 'stylesheet', 'bootstrap'];
/** A short link can unpack to gigabytes. */
const MOST_BYTES = 5_000_000;

/** The URL fragment that reproduces the open document. A fragment is never sent to a server. */
export function writeLink(workspace: Workspace): string {
  const doc = currentDoc(workspace);
  const { look, dir } = workspace;
  const isExample = isSame(doc, findExample(doc.id));
  // The oldest version that can say it, so that a playground which is hosted elsewhere opens what it can.
  const v = doc.overrides || !LOOKS_OF_VERSION_1.includes(look) ? '2' : '1';
  const link = new URLSearchParams({ v, look, dir, ...(isExample ? { example: doc.id } : { source: pack(doc.text) }) });
  if (doc.overrides && !isExample) link.set('overrides', pack(doc.overrides));
  return `#${link}`;
}

/** The workspace with a link's document open. It throws, with a message for the user, if the link is unreadable. */
export function openLink(workspace: Workspace, fragment: string): Workspace {
  const link = new URLSearchParams(fragment.replace(/^#/, ''));
  if (!link.has('v')) return workspace;
  if (!VERSIONS.includes(link.get('v')!)) throw new Error('This link was made by a newer playground.');

  const look = LOOKS.find((name) => name === link.get('look')) ?? 'stylesheet';
  const styled: Workspace = { ...workspace, look, dir: link.get('dir') === 'rtl' ? 'rtl' : 'ltr' };
  const id = link.get('example');
  if (id === null) {
    const overrides = link.has('overrides') ? unpack(link.get('overrides')!) : undefined;
    return openDraft(styled, { title: 'Shared link', text: unpack(link.get('source') ?? ''), overrides });
  }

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
