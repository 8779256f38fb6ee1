import bootstrap from '../../../../examples/bootstrap.tsx?raw';
import { Editor } from '../editor/Editor';
import { findExample } from '../examples/examples';
import type { Look } from '../workspace/Workspace';
import { usageCode, type SourceKind } from './usageCode';

/** The application's side of the result: how to render it, the example's callbacks, and the look's overrides. */
export function CodePanel({ docId, look, kind }: { docId: string; look: Look; kind: SourceKind }) {
  const files = [findExample(docId)?.code, look === 'bootstrap' && { name: 'bootstrap.tsx', text: bootstrap }].filter(
    (file) => !!file,
  );
  const text = [...files, { name: 'App.tsx', text: usageCode(look, kind) }]
    .map((file) => `// ${file.name}\n${file.text}`)
    .join('\n');
  return <Editor key={docId + look} label="Code" language="TypeScript" text={text} />;
}
