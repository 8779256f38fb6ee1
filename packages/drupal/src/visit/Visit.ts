import type { RenderContext } from '@render-array/core/engine';
import type { FormHandle } from '@render-array/react/engine';
import type { DrupalClient } from '../client/createDrupalClient';
import type { DrupalError } from '../client/DrupalError';
import type { AjaxCommand, DrupalPageData, DrupalSettings } from '../client/Reply';
import type { PageNode } from '../model/PageNode';
import { toShown, type Shown } from '../model/Shown';

/** Carries out one Ajax command. The next waits for it. */
export type CommandHandler = (
  command: AjaxCommand,
  context: { settings: DrupalSettings; navigate(path: string): void },
) => unknown;

/** What the application says, as of the last render. */
export interface VisitOptions extends Pick<RenderContext, 't' | 'report'> {
  client: DrupalClient;
  path: string;
  /** Tells this component's entries in the browser's history from another's. */
  id: string;
  onNavigate?: (path: string, options?: { replace: true }) => unknown;
  onError?: (error: DrupalError) => void;
  commands?: Readonly<Record<string, CommandHandler>>;
  resolveUrl?: (path: string) => string | undefined;
}

export interface VisitState {
  /** Its trees are changed in place, so each change comes with a new object here. */
  shown: Shown | undefined;
  isLoading: boolean;
  /** Why the page that was last asked for is not shown. */
  failure?: { message: string; error: unknown; retry(): void };
  /** For screen readers. */
  announcement?: string;
}

export interface MountedForm {
  node: PageNode;
  handle: FormHandle;
}

/** All that one `<DrupalPage>` knows. The other files of this folder change it. */
export interface Visit {
  options: VisitOptions;
  state: VisitState;
  root: HTMLElement | null;
  /** A reply that comes after the component has gone must not move the browser. */
  isMounted: boolean;
  /** The path that the current entry of the history stands for, unless that is the `path` prop. */
  entry?: string;
  readonly forms: Map<string, MountedForm>;
  /** The load that is under way. Starting another drops it. */
  loading?: AbortController;
  /** What is to be done once the state is on the screen. */
  readonly afterRender: (() => void)[];
  subscribe(listener: () => void): () => void;
  update(change: Partial<VisitState>): void;
}

export function createVisit(options: VisitOptions, page: DrupalPageData | undefined): Visit {
  const listeners = new Set<() => void>();
  const visit: Visit = {
    options,
    state: { shown: page && toShown(page, 0), isLoading: !page },
    root: null,
    isMounted: true,
    forms: new Map(),
    afterRender: [],
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    update(change) {
      visit.state = { ...visit.state, ...change };
      for (const listener of listeners) listener();
    },
  };
  return visit;
}

/** Shows the page again, after a change to its trees. */
export function showChanges(visit: Visit, change?: Partial<Shown>): void {
  visit.update({ shown: { ...visit.state.shown!, ...change } });
}
