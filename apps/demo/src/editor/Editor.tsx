import { lazy, Suspense } from 'react';
import type { EditorProps } from './CodeMirror';

const CodeMirror = lazy(() => import('./CodeMirror'));

/** CodeMirror, which is the largest part of the page and so does not hold up the result. */
export function Editor(props: EditorProps) {
  return (
    <Suspense fallback={<div className="editor padded muted">Loading the editor…</div>}>
      <CodeMirror {...props} />
    </Suspense>
  );
}
