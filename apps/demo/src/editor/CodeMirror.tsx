import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Compartment, Transaction, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Skip } from '@render-array/core/parse';
import { useEffect, useEffectEvent, useImperativeHandle, useLayoutEffect, useRef, type Ref } from 'react';
import type { Problem } from '../frame/messages';
import './editor.css';
import { baseExtensions, languages } from './extensions';
import type { Language } from './guessLanguage';

type Place = Pick<Problem, 'line' | 'column'>;

export interface EditorHandle {
  goTo(place: Place): void;
}

export interface EditorProps {
  label: string;
  text: string;
  language: Language;
  /** Without it, the text is read-only. */
  onChange?: (text: string) => void;
  problem?: Problem;
  skips?: Skip[];
  ref?: Ref<EditorHandle>;
}

const languageSlot = new Compartment();

export default function CodeMirror({ label, text, language, onChange, problem, skips, ref }: EditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);

  const onEdit = useEffectEvent((edited: string) => onChange?.(edited));
  const createView = useEffectEvent(() => {
    const listener = EditorView.updateListener.of(({ state, transactions }) => {
      if (transactions.some((one) => one.docChanged && !one.annotation(Transaction.remote))) onEdit(String(state.doc));
    });
    const extensions = [baseExtensions(label, !onChange), languageSlot.of([]), listener];
    return new EditorView({ parent: parent.current!, doc: text, extensions });
  });
  useLayoutEffect(() => {
    const created = (view.current = createView());
    return () => created.destroy();
  }, []);

  useLayoutEffect(() => {
    const { doc } = view.current!.state;
    if (String(doc) === text) return;
    view.current!.dispatch({ changes: difference(String(doc), text), annotations: Transaction.remote.of(true) });
  }, [text]);

  useLayoutEffect(() => view.current!.dispatch({ effects: languageSlot.reconfigure(languages[language]) }), [language]);

  useEffect(() => {
    const { state } = view.current!;
    const marks = (skips ?? []).map((skip) => markSkip(skip, state.doc));
    if (problem?.line) marks.push({ ...rangeOf(problem, state.doc), severity: 'error', message: problem.message });
    view.current!.dispatch(setDiagnostics(state, marks));
  }, [problem, skips]);

  useImperativeHandle(ref, () => ({
    goTo(target) {
      const { from } = rangeOf(target, view.current!.state.doc);
      view.current!.dispatch({ selection: { anchor: from }, scrollIntoView: true });
      view.current!.focus();
    },
  }));

  return <div ref={parent} className="editor" />;
}

/** From a place to the end of its line. The text may have been edited since the place was found. */
function rangeOf({ line = 1, column = 1 }: Place, doc: Text) {
  const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return { from: Math.min(from + Math.max(column - 1, 0), to), to };
}

function markSkip(skip: Skip, doc: Text): Diagnostic {
  const { from, to } = rangeOf(skip, doc);
  return { from, to: Math.min(from + skip.code.length, to), severity: 'warning', message: skip.reason };
}

/** Replaces only the part that differs, so that a panel keeps its scroll position and its folds. */
function difference(before: string, after: string) {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}
