import type { ReactNode } from 'react';
import { Tabs } from '../chrome/Tabs';
import { Editor } from '../editor/Editor';
import type { Report } from '../messages';
import type { Look } from '../workspace/Workspace';
import { CachePanel } from './CachePanel';
import { CodePanel } from './CodePanel';
import { DiagnosticsPanel } from './DiagnosticsPanel';
import { InspectorPanel } from './InspectorPanel';
import { ValuesPanel } from './ValuesPanel';

const PANELS = ['Values', 'Inspector', 'Tree', 'HTML', 'Cache', 'Diagnostics', 'Code'] as const;
export type Panel = (typeof PANELS)[number];

interface PanelsProps {
  panel: Panel;
  onPanel: (panel: Panel) => void;
  report: Report;
  /** Which of the inspected tags is shown, counted from the innermost. */
  depth: number;
  onDepth: (depth: number) => void;
  docId: string;
  look: Look;
  notify: (text: string) => void;
}

export function Panels({ panel, onPanel, report, depth, onDepth, docId, look, notify }: PanelsProps) {
  const { tree, html = '', diagnostics = [], inspected = [] } = report;
  const noTree = <p className="empty">There is no tree to show. A webform builds its own, a page at a time.</p>;
  const panels: Record<Panel, ReactNode> = {
    Values: <ValuesPanel form={report.form} submitted={report.submitted} />,
    Inspector: <InspectorPanel chain={inspected} depth={depth} onDepth={onDepth} notify={notify} />,
    Tree: tree ? <Editor key="tree" label="Normalized tree" language="JSON" text={tree.json} /> : noTree,
    HTML: <Editor key="html" label="HTML of the result" language="HTML" text={html} />,
    Cache: tree ? <CachePanel {...tree} /> : noTree,
    Diagnostics: <DiagnosticsPanel diagnostics={diagnostics} />,
    Code: <CodePanel docId={docId} look={look} isWebform={!tree} />,
  };
  return (
    <section className="pane panels" aria-label="About the result">
      <Tabs
        label="Panels"
        names={PANELS}
        current={panel}
        onSelect={onPanel}
        counts={{ Diagnostics: diagnostics.length }}
      >
        {panels[panel]}
      </Tabs>
    </section>
  );
}
