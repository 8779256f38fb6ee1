import { useState } from 'react';
import { Header } from './chrome/Header';
import { ResultPane } from './chrome/ResultPane';
import { SourcePane } from './chrome/SourcePane';
import { Switch } from './chrome/Switch';
import { useFrame } from './chrome/useFrame';
import { useNotice } from './chrome/useNotice';
import { useArray } from './editor/useArray';
import type { FrameMessage } from './messages';
import { Panels, type Panel } from './panels/Panels';
import { useFileDrop } from './useFileDrop';
import { readTextFile } from './workspace/readTextFile';
import { useWorkspace } from './workspace/useWorkspace';
import { currentDoc, discardDraft, editText, openDraft, setAnswers } from './workspace/Workspace';

/** A narrow screen has room for one of these. */
const SIDES = { source: 'Source', result: 'Result' };

export function Playground() {
  const [notice, notify] = useNotice();
  const { workspace, isSaved, update } = useWorkspace(notify);
  const [side, setSide] = useState<keyof typeof SIDES>('result');
  const [panel, setPanel] = useState<Panel>('Values');
  const [depth, setDepth] = useState(0);
  const [run, setRun] = useState(0);

  const doc = currentDoc(workspace);
  const { id, array, problem } = useArray(doc);
  const { look, dir } = workspace;
  const { frame, report } = useFrame(
    { id, run, array, answers: workspace.answers[id] ?? {} },
    { look, dir, watchesHtml: panel === 'HTML', inspectedDepth: panel === 'Inspector' ? depth : undefined },
    onFrameMessage,
  );
  const mistake = problem ?? (report.failure ? { message: report.failure } : undefined);
  useFileDrop(openFile);

  function onFrameMessage(message: FrameMessage) {
    if (message.type === 'answers') update((old) => setAnswers(old, message.id, message.answers));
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

  function restart() {
    update((old) => setAnswers(old, id, {}));
    setRun(run + 1);
  }

  return (
    <>
      <Header workspace={workspace} update={update} onFile={openFile} notify={notify} />
      <main aria-label="Playground" data-side={side}>
        <div className="sides">
          <Switch label="Show" options={SIDES} value={side} onChange={setSide} />
        </div>
        <SourcePane
          doc={doc}
          problem={mistake}
          isSaved={isSaved}
          onEdit={(text) => update((old) => editText(old, text))}
          onDiscard={() => update(discardDraft)}
        />
        <ResultPane
          workspace={workspace}
          update={update}
          frame={frame}
          warning={mistake && `The source has a mistake.${array ? ' This is the last good result.' : ''}`}
          onRestart={restart}
        />
        <Panels
          panel={panel}
          onPanel={setPanel}
          report={report}
          depth={depth}
          onDepth={setDepth}
          docId={id}
          look={look}
          notify={notify}
        />
        <div role="status" className="notices">
          {notice && <p>{notice}</p>}
        </div>
      </main>
    </>
  );
}
