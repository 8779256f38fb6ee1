import { useState } from 'react';
import { useArray } from '../editor/useArray';
import { usePaused } from '../editor/usePaused';
import type { Subject } from '../frame/messages';
import { useLiveSite } from '../live/useLiveSite';
import { currentDoc, LIVE, type Workspace } from '../workspace/Workspace';

/** What the frame is to show: the open document with its overrides, or a page of the live site. Never both. */
export function useSubject(workspace: Workspace) {
  const [run, setRun] = useState(0);
  const doc = currentDoc(workspace);
  const { id } = doc;
  const { array, problem, skips } = useArray(doc);
  const overrides = usePaused(id, doc.overrides ?? '').trimEnd();
  const site = useLiveSite(id === LIVE);
  const live = site.state === 'ready' ? { baseUrl: site.baseUrl, path: workspace.path } : undefined;

  const subject: Subject =
    id === LIVE ? { id, run, answers: {}, live } : { id, run, answers: workspace.answers[id] ?? {}, array, overrides };
  return { doc, site: id === LIVE ? site : undefined, subject, problem, skips, restart: () => setRun(run + 1) };
}
