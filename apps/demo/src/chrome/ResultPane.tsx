import type { ReactNode, Ref } from 'react';
import { Switch } from '../controls/Switch';
import type { Subject } from '../frame/messages';
import type { Update } from '../workspace/useWorkspace';
import type { Look, Workspace } from '../workspace/Workspace';

interface ResultPaneProps {
  workspace: Workspace;
  update: Update;
  subject: Subject;
  frame: Ref<HTMLIFrameElement>;
  isLoading: boolean;
  /** Says why the result does not match the source. */
  warning?: ReactNode;
  onRestart: () => void;
}

const LOOK_LABELS: Record<Look, string> = {
  bare: 'Bare',
  stylesheet: 'Stylesheet',
  bootstrap: 'Bootstrap 5',
  mui: 'MUI',
  shadcn: 'shadcn/ui',
};

export function ResultPane({ workspace, update, subject, frame, isLoading, warning, onRestart }: ResultPaneProps) {
  const { look, dir } = workspace;
  const { key, ...page } = pageFor(subject);
  return (
    <section className="pane result" aria-labelledby="result-title">
      <div className="toolbar">
        <h2 id="result-title">Result</h2>
        <Switch
          label="Look"
          options={LOOK_LABELS}
          value={look}
          onChange={(next) => update((old) => ({ ...old, look: next }))}
        />
        <button
          className="quiet"
          title="Right to left"
          aria-pressed={dir === 'rtl'}
          onClick={() => update((old) => ({ ...old, dir: dir === 'rtl' ? 'ltr' : 'rtl' }))}
        >
          RTL
        </button>
        <button className="quiet" onClick={onRestart}>
          Reset
        </button>
      </div>
      <div role="status" className="loading">
        {isLoading && <p>Loading…</p>}
      </div>
      <iframe key={key} ref={frame} title="Rendered array" {...page} />
      {warning && <p className="warning">{warning}</p>}
    </section>
  );
}

/**
 * Overrides run in a frame that has no origin, and that ends with their document. All else is shown by a page that
 * runs no code but its own. Neither can open a window or navigate this one.
 */
function pageFor({ id, overrides, live }: Subject) {
  if (overrides) return { key: `sandbox ${id}`, src: 'sandbox.html', sandbox: 'allow-scripts allow-forms' };
  return { key: live ? 'live' : 'array', src: 'result.html', sandbox: 'allow-scripts allow-same-origin allow-forms' };
}
