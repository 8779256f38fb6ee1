import type { Skip } from '@render-array/core/parse';
import type { ReactNode } from 'react';
import { Tabs } from '../controls/Tabs';
import { Editor } from '../editor/Editor';
import type { Report } from '../frame/messages';
import { LIVE, type Look } from '../workspace/Workspace';
import { CachePanel } from './CachePanel';
import { CodePanel } from './CodePanel';
import { countFindings, DiagnosticsPanel, type Findings } from './DiagnosticsPanel';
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
  findings: Findings;
  onGoTo: (skip: Skip) => void;
  onTry?: (override: string) => void;
  docId: string;
  look: Look;
  notify: (text: string) => void;
}

export function Panels(props: PanelsProps) {
  const { panel, onPanel, report, depth, onDepth, findings, onGoTo, onTry, docId, look, notify } = props;
  const isLive = docId === LIVE;
  const { tree, html = '', inspected = [] } = report;
  const noTree = (
    <p className="empty">
      {isLive ? 'No page has loaded.' : 'There is no tree to show. A webform builds its own, a page at a time.'}
    </p>
  );
  const panels: Record<Panel, ReactNode> = {
    Values: <ValuesPanel form={report.form} submitted={report.submitted} isLive={isLive} />,
    Inspector: <InspectorPanel chain={inspected} depth={depth} onDepth={onDepth} onTry={onTry} notify={notify} />,
    Tree: tree ? (
      <Editor key="tree" label={isLive ? 'Drupal’s reply' : 'Normalized tree'} language="JSON" text={tree.json} />
    ) : (
      noTree
    ),
    HTML: <Editor key="html" label="HTML of the result" language="HTML" text={html} />,
    Cache: tree ? <CachePanel {...tree} /> : noTree,
    Diagnostics: <DiagnosticsPanel {...findings} onGoTo={onGoTo} />,
    Code: <CodePanel docId={docId} look={look} kind={isLive ? 'page' : tree ? 'array' : 'webform'} />,
  };
  return (
    <section className="pane panels" aria-label="About the result">
      <Tabs
        label="Panels"
        names={PANELS}
        current={panel}
        onSelect={onPanel}
        counts={{ Diagnostics: countFindings(findings) }}
      >
        {panels[panel]}
      </Tabs>
    </section>
  );
}
