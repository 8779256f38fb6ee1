import { act, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, vi } from 'vitest';
import { markupDifference } from './conformance/compare.mjs';

export function toDom(html) {
  return Object.assign(document.createElement('div'), { innerHTML: html });
}

/** Asserts that the server's HTML is Drupal's, that its references resolve, and that it hydrates without a word. */
export async function expectDrupalMarkup(element, recorded) {
  const container = await expectCleanHydration(element, (served) => {
    expect(markupDifference(toDom(recorded), served)).toBeUndefined();
  });
  const ids = new Set([...container.querySelectorAll('[id]')].map(({ id }) => id));
  const references = [...container.querySelectorAll('[aria-describedby], [aria-labelledby]')].flatMap((tag) =>
    ['aria-describedby', 'aria-labelledby'].flatMap((name) => tag.getAttribute(name)?.split(' ') ?? []),
  );
  expect(references.filter((id) => !ids.has(id))).toEqual([]);
}

/** Renders on the server and hydrates under StrictMode. Gives a copy of the server's DOM. */
export async function expectCleanHydration(element, inspect = () => {}) {
  const complaints = [];
  const spies = ['error', 'warn'].map((level) =>
    vi.spyOn(console, level).mockImplementation((...args) => complaints.push(args)),
  );
  const app = <StrictMode>{element}</StrictMode>;
  const container = document.body.appendChild(toDom(renderToString(app)));
  const served = container.cloneNode(true);
  try {
    inspect(served);
    const root = await act(() =>
      hydrateRoot(container, app, { onRecoverableError: (error) => complaints.push(error) }),
    );
    act(() => root.unmount());
  } finally {
    container.remove();
    for (const spy of spies) spy.mockRestore();
  }
  expect(complaints).toEqual([]);
  return served;
}
