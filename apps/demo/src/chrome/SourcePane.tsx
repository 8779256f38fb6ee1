import type { Skip } from '@render-array/core/parse';
import type { RefObject } from 'react';
import { Switch } from '../controls/Switch';
import type { EditorHandle } from '../editor/CodeMirror';
import { Editor } from '../editor/Editor';
import { guessLanguage } from '../editor/guessLanguage';
import { findExample } from '../examples/examples';
import starter from '../examples/starterOverrides.tsx?raw';
import type { Problem } from '../frame/messages';
import type { Doc } from '../workspace/Workspace';

const PARTS = { text: 'Array', overrides: 'Overrides' };
export type Part = keyof typeof PARTS;

interface SourcePaneProps {
  doc: Doc;
  part: Part;
  onPart: (part: Part) => void;
  editor: RefObject<EditorHandle | null>;
  problems: Partial<Record<Part, Problem>>;
  skips: Skip[];
  isSaved: boolean;
  onEdit: (changes: Partial<Record<Part, string>>) => void;
  onDiscard: () => void;
  onShowSkips: () => void;
}

const OWN_LESSON = 'Paste or drop a render array or a Webform export, as PHP, YAML or JSON. It stays in this browser.';
const OVERRIDES_LESSON = 'Export a theme of your own components, in TSX. It runs in a sandbox, on top of the look.';

export function SourcePane(props: SourcePaneProps) {
  const { doc, part, onPart, editor, problems, skips, isSaved, onEdit, onDiscard, onShowSkips } = props;
  const example = findExample(doc.id);
  const isArray = part === 'text';
  const text = doc[part] ?? '';
  const language = isArray ? guessLanguage(text) : 'TypeScript';
  const problem = problems[part];
  const skippedLines = new Set(skips.map(({ line }) => line)).size;

  function discard() {
    const isEmpty = !doc.text.trim() && !doc.overrides;
    if (isEmpty || confirm(example ? 'Discard your changes?' : `Delete “${doc.title}”?`)) onDiscard();
  }

  return (
    <section className="pane source" aria-labelledby="source-title">
      <div className="toolbar">
        <h2 id="source-title">Source</h2>
        <Switch label="Edit" options={PARTS} value={part} onChange={onPart} />
        {text && <span className="badge">{language}</span>}
        {(doc.text !== example?.text || doc.overrides !== example.overrides) && (
          <button className="quiet" onClick={discard}>
            {example ? 'Restore example' : 'Delete'}
          </button>
        )}
      </div>
      <p className="lesson">
        {isArray ? (example?.lesson ?? OWN_LESSON) : OVERRIDES_LESSON}{' '}
        {!isArray && !text && (
          <button className="link" onClick={() => onEdit({ overrides: starter })}>
            Start from a sample
          </button>
        )}
      </p>
      {/* The key gives each text its own undo history. */}
      <Editor
        key={doc.id + part}
        ref={editor}
        label={isArray ? 'Source' : 'Overrides'}
        text={text}
        language={language}
        problem={problem}
        skips={isArray ? skips : undefined}
        onChange={(edited) => onEdit({ [part]: edited })}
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
        {isArray && skippedLines > 0 && (
          <p className="skipped">
            {skippedLines === 1 ? '1 marked line needs' : `${skippedLines} marked lines need`} a running site.{' '}
            <button className="link" onClick={onShowSkips}>
              See what was left out or assumed
            </button>
          </p>
        )}
        {!isSaved && (
          <p className="problem">This browser’s storage is full or blocked, so a reload will lose changes.</p>
        )}
      </div>
    </section>
  );
}
