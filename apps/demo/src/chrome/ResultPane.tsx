import type { ReactNode, Ref } from 'react';
import type { Update } from '../workspace/useWorkspace';
import type { Look, Workspace } from '../workspace/Workspace';
import { Switch } from './Switch';

interface ResultPaneProps {
  workspace: Workspace;
  update: Update;
  frame: Ref<HTMLIFrameElement>;
  /** Says why the result does not match the source. */
  warning?: ReactNode;
  onRestart: () => void;
}

const LOOK_LABELS: Record<Look, string> = { bare: 'Bare', stylesheet: 'Stylesheet', bootstrap: 'Bootstrap 5' };

export function ResultPane({ workspace: { look, dir }, update, frame, warning, onRestart }: ResultPaneProps) {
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
      {/* The sandbox keeps a link or a form in there from opening a window or navigating this one. */}
      <iframe
        ref={frame}
        title="Rendered array"
        src="result.html"
        sandbox="allow-scripts allow-same-origin allow-forms"
      />
      {warning && <p className="warning">{warning}</p>}
    </section>
  );
}
