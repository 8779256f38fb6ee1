const FOCUSABLE =
  'a[href], button, input:not([type="hidden"]), select, textarea, summary, [tabindex]:not([tabindex="-1"])';

// A form's fields shadow its own members by their names, so these go by the prototype.

export function queryAll(root: Element | null | undefined, selector: string): HTMLElement[] {
  return root ? ([...Element.prototype.querySelectorAll.call(root, selector)] as HTMLElement[]) : [];
}

export function closest(target: EventTarget | null, selector: string): HTMLElement | null {
  return target instanceof Element ? (Element.prototype.closest.call(target, selector) as HTMLElement | null) : null;
}

/** Gives focus to the first thing in `root` that takes it. Says whether one did. */
export function focusFirst(root: Element | null | undefined): boolean {
  return queryAll(root, FOCUSABLE).some((tag) => (tag.focus(), document.activeElement === tag));
}

/** Starts a new page as a page load would: at its top or its fragment, where a screen reader names it. */
export function focusPage(root: HTMLElement | null, path: string): void {
  const fragment = path.split('#')[1];
  const [anchor] = fragment ? queryAll(root, '[id]').filter((tag) => tag.matches(`#${CSS.escape(fragment)}`)) : [];
  const target = anchor ?? queryAll(root, 'h1')[0] ?? root;
  if (!target || !root) return;
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  if (anchor || root.getBoundingClientRect().top < 0) (anchor ?? root).scrollIntoView?.();
}

/** Gives the function that, if what has focus now is gone by then, moves focus to what is left of its surroundings. */
export function keepFocus(root: HTMLElement | null): () => void {
  const active = document.activeElement;
  const around = queryAll(root, ':focus-within').reverse();
  return () => {
    if (active?.isConnected || document.activeElement !== document.body) return;
    around.some((tag) => tag.isConnected && focusFirst(tag));
  };
}
