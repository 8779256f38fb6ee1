import type { Skip } from '@render-array/core/parse';
import { useRef, useState, type CSSProperties } from 'react';
import { flushSync } from 'react-dom';
import { findErrors } from './chrome/findErrors';
import { Header } from './chrome/Header';
import { ResultPane } from './chrome/ResultPane';
import { SourcePane, type Part } from './chrome/SourcePane';
import { useFrame } from './chrome/useFrame';
import { useNotice } from './chrome/useNotice';
import { useSubject } from './chrome/useSubject';
import { Splitter } from './controls/Splitter';
import { Switch } from './controls/Switch';
import type { EditorHandle } from './editor/CodeMirror';
import type { FrameMessage } from './frame/messages';
import { useFileDrop } from './frame/useFileDrop';
import { LivePane } from './live/LivePane';
import { Panels, type Panel } from './panels/Panels';
import { readTextFile } from './workspace/readTextFile';
import { useWorkspace } from './workspace/useWorkspace';
import { discardDraft, editDoc, openDraft, setAnswers } from './workspace/Workspace';

/** A narrow screen has room for one of these. */
const SIDES = { source: 'Source', result: 'Result', panels: 'Panels' };

export function Playground() {
  const [notice, notify] = useNotice();
  const { workspace, isSaved, update } = useWorkspace(notify);
  const [side, setSide] = useState<keyof typeof SIDES>('result');
  const [part, setPart] = useState<Part>('text');
  const [panel, setPanel] = useState<Panel>('Values');
  const [depth, setDepth] = useState(0);
  const editor = useRef<EditorHandle>(null);

  const { doc, site, subject, problem, skips, restart } = useSubject(workspace);
  const { look, dir, path, width, height } = workspace;
  const view = { look, dir, watchesHtml: panel === 'HTML', inspectedDepth: panel === 'Inspector' ? depth : undefined };
  const { setFrame, report } = useFrame(subject, view, onFrameMessage);
  const errors = site?.state === 'failed' ? [site.reason] : findErrors(problem, report);
  const mistake = problem ?? (report.failure ? { message: report.failure } : undefined);
  const wrongPart = mistake ? 'The source has' : report.overridesProblem && 'The overrides have';
  useFileDrop(openFile);

  function onFrameMessage(message: FrameMessage) {
    const isOfThisDoc = message.type === 'answers' && message.id === doc.id;
    if (isOfThisDoc) update((old) => setAnswers(old, doc.id, message.answers));
    if (message.type === 'path' && subject.live) update((old) => ({ ...old, path: message.path }));
    if (message.type === 'notice') notify(message.text);
    if (message.type === 'file') void openFile(message.file);
    if (message.type === 'report' && message.report.inspected) setDepth(0);
  }

  async function openFile(file: File) {
    try {
      const text = await readTextFile(file);
      update((old) => openDraft(old, { title: file.name, text }));
    } catch (error) {
      notify((error as Error).message);
    }
  }

  function startOver() {
    if (!site) update((old) => setAnswers(old, doc.id, {}));
    restart();
  }

  function visit(next: string) {
    if (next === path) restart();
    else update((old) => ({ ...old, path: next }));
    setSide('result');
  }

  function showSource(next: Part) {
    setSide('source');
    setPart(next);
  }

  function goTo(skip: Skip) {
    flushSync(() => showSource('text'));
    editor.current?.goTo(skip);
  }

  function tryOverride(overrides: string) {
    if (doc.overrides && !confirm('Replace the overrides of this document?')) return;
    update((old) => editDoc(old, { overrides }));
    showSource('overrides');
  }

  return (
    <>
      <Header workspace={workspace} update={update} onFile={openFile} notify={notify} />
      <main
        aria-label="Playground"
        data-side={side}
        data-live={site && ''}
        style={{ '--width': `${width}%`, '--height': `${height}%` } as CSSProperties}
      >
        <div className="sides">
          <Switch label="Show" options={SIDES} value={side} onChange={setSide} />
        </div>
        {site ? (
          <LivePane site={site} path={path} onGo={visit} />
        ) : (
          <SourcePane
            {...{ doc, part, editor, skips, isSaved }}
            problems={{ text: mistake, overrides: report.overridesProblem }}
            onPart={setPart}
            onEdit={(changes) => update((old) => editDoc(old, changes))}
            onDiscard={() => update(discardDraft)}
            onShowSkips={() => (setPanel('Diagnostics'), setSide('panels'))}
          />
        )}
        <ResultPane
          {...{ workspace, update, subject }}
          frame={setFrame}
          isLoading={report.look !== look || site?.state === 'starting'}
          warning={
            site
              ? errors[0]
              : wrongPart && `${wrongPart} a mistake.${subject.array ? ' This is the last good result.' : ''}`
          }
          onRestart={startOver}
        />
        <Panels
          {...{ panel, report, depth, look, notify }}
          findings={{ errors, skips, diagnostics: site && !report.tree ? undefined : report.diagnostics }}
          docId={doc.id}
          onPanel={setPanel}
          onDepth={setDepth}
          onGoTo={goTo}
          onTry={site ? undefined : tryOverride}
        />
        <Splitter
          label="Width of the source"
          orientation="vertical"
          value={width}
          onChange={(next) => update((old) => ({ ...old, width: next }))}
        />
        <Splitter
          label="Height of the source"
          orientation="horizontal"
          value={height}
          onChange={(next) => update((old) => ({ ...old, height: next }))}
        />
        <div role="status" className="notices">
          {notice && <p>{notice}</p>}
        </div>
      </main>
    </>
  );
}
