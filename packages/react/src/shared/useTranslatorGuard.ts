import { useEffect } from 'react';

// A browser's translator swaps text nodes for `<font>` tags. React goes on using the old nodes: removing one throws and
// blanks the page, and changing one shows nothing. So each swapped node is put back just before React next uses it.

const standIns = new WeakMap<Node, Element[]>();
let observer: MutationObserver | undefined;
let users = 0;

/** Keeps the page working while it is translated. It does nothing to a page that is not. */
export function useTranslatorGuard(): void {
  useEffect(() => {
    if (typeof MutationObserver !== 'function') return;
    observer ??= new MutationObserver(noteSwaps);
    if (users++ === 0) observer.observe(document, { childList: true, subtree: true });
    return () => void (--users === 0 && observer!.disconnect());
  }, []);
}

function noteSwaps(records: MutationRecord[]): void {
  const swaps = new Map<Node, { texts: Node[]; fonts: Element[] }>();
  for (const { target, addedNodes } of records) {
    for (const node of addedNodes) {
      if (node instanceof HTMLFontElement)
        (swaps.get(target) ?? swaps.set(target, { texts: [], fonts: [] }).get(target)!).fonts.push(node);
    }
  }
  for (const { target, removedNodes } of records) {
    const swap = swaps.get(target);
    if (swap) for (const node of removedNodes) if (node instanceof Text) swap.texts.push(node);
  }
  for (const [parent, { texts, fonts }] of swaps) {
    guardParent(parent);
    // A translator may split or join sentences, so the last text answers for the tags that are left.
    texts.forEach((text, index) =>
      guardText(parent, text, fonts.slice(index, index === texts.length - 1 ? undefined : index + 1)),
    );
  }
}

function guardParent(parent: Node): void {
  const { insertBefore, removeChild } = Node.prototype;
  Object.assign(parent, {
    removeChild: (child: Node) => removeChild.call(parent, putBack(parent, child)),
    insertBefore: (node: Node, next: Node | null) =>
      insertBefore.call(parent, standIns.has(node) ? putBack(parent, node) : node, next && putBack(parent, next)),
  });
}

function guardText(parent: Node, text: Node, fonts: Element[]): void {
  standIns.set(text, fonts);
  Object.defineProperty(text, 'nodeValue', {
    configurable: true,
    get: () => text.textContent,
    set: (value: string) => (putBack(parent, text).textContent = value),
  });
}

/** Makes a node a child of `parent` again. A translator also moves inline tags into its own. */
function putBack(parent: Node, node: Node): Node {
  if (node.parentNode !== parent) {
    const fonts = standIns.get(node)?.filter((font) => font.parentNode === parent) ?? [];
    const place = fonts[0] ?? [...parent.childNodes].find((child) => child.contains(node));
    Node.prototype.insertBefore.call(parent, node, place ?? null);
    for (const font of fonts) font.remove();
  }
  return node;
}
