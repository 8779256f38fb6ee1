import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { openLink } from './link';
import { loadWorkspace, saveWorkspace, STORAGE_KEY } from './storage';
import type { Workspace } from './Workspace';

export type Update = (change: (workspace: Workspace) => Workspace) => void;

/** The workspace, saved with every change, and kept in step with the address bar and with other tabs. */
export function useWorkspace(onProblem: (message: string) => void) {
  const [state, setState] = useState(() => ({ workspace: loadWorkspace(), isSaved: true }));
  // Saving is part of a change, not an effect of it: tabs that saved what they heard would echo each other for ever.
  const latest = useRef(state.workspace);

  const update: Update = (change) => {
    const workspace = (latest.current = change(latest.current));
    setState({ workspace, isSaved: saveWorkspace(workspace) });
    // A link left in the address bar would reopen its older text on reload.
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  };

  const followLink = useEffectEvent(() => {
    try {
      if (location.hash) update((workspace) => openLink(workspace, location.hash));
    } catch (error) {
      onProblem((error as Error).message);
    }
  });

  useEffect(() => {
    function followOtherTab({ key }: StorageEvent) {
      if (key !== STORAGE_KEY) return;
      const { drafts, answers } = loadWorkspace();
      latest.current = { ...latest.current, drafts, answers };
      setState({ workspace: latest.current, isSaved: true });
    }
    const controller = new AbortController();
    addEventListener('storage', followOtherTab, controller);
    addEventListener('hashchange', () => followLink(), controller);
    followLink();
    return () => controller.abort();
  }, []);

  return { ...state, update };
}
