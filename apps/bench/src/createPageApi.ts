import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import type { Contender } from './Contender';
import { listFields, type FormSpec } from './listFields';

export type PageApi = ReturnType<typeof createPageApi>;

/** What the runner does in a contender's page. */
export function createPageApi(contender: Contender) {
  let element: ReactElement | undefined;
  let mounted: { root: Root; container: HTMLElement } | undefined;
  let submitted: Record<string, unknown> | undefined;

  function prepare(spec: FormSpec): void {
    submitted = undefined;
    element = contender(listFields(spec), (values) => (submitted = values));
  }

  function render(): void {
    const container = document.body.appendChild(document.createElement('main'));
    const root = createRoot(container);
    flushSync(() => root.render(element));
    mounted = { root, container };
    element = undefined;
  }

  /** Renders what was prepared in a task of its own, which a trace shows as script. */
  async function mount(): Promise<void> {
    await new Promise((resolve) => setTimeout(() => resolve(render())));
    await settle();
  }

  function unmount(): void {
    mounted?.root.unmount();
    mounted?.container.remove();
    mounted = undefined;
  }

  /** Mounts and unmounts fresh forms, without a frame between. */
  async function cycle(spec: FormSpec, times: number): Promise<void> {
    for (let count = 0; count < times; count++) {
      prepare(spec);
      render();
      await new Promise((resolve) => setTimeout(resolve));
      unmount();
    }
    await settle();
  }

  return { prepare, mount, unmount, cycle, settle, submitted: () => submitted };
}

/** Waits for a frame, and for the work that was put off until after it. */
async function settle(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve, 20));
  await new Promise(requestAnimationFrame);
}
