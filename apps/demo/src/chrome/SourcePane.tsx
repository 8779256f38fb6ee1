import { useRef } from 'react';
import type { EditorHandle } from '../editor/CodeMirror';
import { Editor } from '../editor/Editor';
import { guessLanguage } from '../editor/guessLanguage';
import type { Problem } from '../editor/readArray';
import { findExample } from '../examples/examples';
import type { Doc } from '../workspace/Workspace';

interface SourcePaneProps {
  doc: Doc;
  problem?: Problem;
  isSaved: boolean;
  onEdit: (text: string) => void;
  onDiscard: () => void;
}

const OWN_LESSON = 'Paste or drop a render array or a Webform export, as PHP, YAML or JSON. It stays in this browser.';

export function SourcePane({ doc, problem, isSaved, onEdit, onDiscard }: SourcePaneProps) {
  const editor = useRef<EditorHandle>(null);
  const example = findExample(doc.id);
  const language = guessLanguage(doc.text);

  function discard() {
    if (!doc.text.trim() || confirm(example ? 'Discard your changes?' : `Delete “${doc.title}”?`)) onDiscard();
  }

  return (
    <section className="pane source" aria-labelledby="source-title">
      <div className="toolbar">
        <h2 id="source-title">Source</h2>
        {doc.text && <span className="badge">{language}</span>}
        {doc.text !== example?.text && (
          <button className="quiet" onClick={discard}>
            {example ? 'Restore example' : 'Delete'}
          </button>
        )}
      </div>
      <p className="lesson">{example?.lesson ?? OWN_LESSON}</p>
      {/* The key gives each document its own undo history. */}
      <Editor
        key={doc.id}
        ref={editor}
        label="Source"
        text={doc.text}
        language={language}
        problem={problem}
        onChange={onEdit}
      />
      <div role="status">
        {problem && (
          <p className="problem">
            {problem.line && (
              <button className="link" onClick={() => editor.current?.goTo(problem)}>
                Line {problem.line}
              </button>
            )}{' '}
            {problem.message}
          </p>
        )}
        {!isSaved && (
          <p className="problem">This browser’s storage is full or blocked, so a reload will lose changes.</p>
        )}
      </div>
    </section>
  );
}
