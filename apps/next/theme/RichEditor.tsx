import { EditorContent, generateHTML, generateJSON, useEditor } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';
import { useState, type ReactNode } from 'react';

const extensions = [
  StarterKit.configure({
    trailingNode: false,
    link: { openOnClick: false, HTMLAttributes: { target: null, rel: null } },
  }),
];

interface RichEditorProps {
  id: string | undefined;
  html: string;
  onChange: (html: string) => void;
  /** Shown instead, for a text that this editor would damage. */
  source: ReactNode;
}

export default function RichEditor(props: RichEditorProps) {
  const [lost] = useState(() => wouldLose(props.html));
  if (lost.length === 0) return <Editor {...props} />;
  return (
    <>
      {props.source}
      <p role="status">The rich editor would lose {lost.join(', ')}, so this text stays as source.</p>
    </>
  );
}

function Editor({ id = '', html, onChange }: RichEditorProps) {
  const editor = useEditor({
    extensions,
    content: html,
    immediatelyRender: true,
    shouldRerenderOnTransaction: true,
    editorProps: { attributes: { id, role: 'textbox', 'aria-multiline': 'true', 'aria-label': 'Formatted text' } },
    onUpdate: ({ editor }) => onChange(editor.isEmpty ? '' : editor.getHTML()),
  });
  const tools = [
    ['Bold', editor.isActive('bold'), () => editor.chain().focus().toggleBold().run()],
    ['Italic', editor.isActive('italic'), () => editor.chain().focus().toggleItalic().run()],
    ['Heading', editor.isActive('heading'), () => editor.chain().focus().toggleHeading({ level: 2 }).run()],
    ['List', editor.isActive('bulletList'), () => editor.chain().focus().toggleBulletList().run()],
  ] as const;
  return (
    <div className="rich-text">
      {tools.map(([name, isOn, toggle]) => (
        <button key={name} type="button" className="button" aria-pressed={isOn} onClick={toggle}>
          {name}
        </button>
      ))}
      <EditorContent editor={editor} />
    </div>
  );
}

/** The tags and attributes of a text that do not come back out of the editor. */
function wouldLose(html: string): string[] {
  const partsOf = (text: string) =>
    [...new DOMParser().parseFromString(text, 'text/html').body.querySelectorAll('*')].flatMap((tag) => [
      `<${tag.localName}>`,
      ...tag.getAttributeNames().map((name) => `<${tag.localName} ${name}>`),
    ]);
  const kept = new Set(partsOf(generateHTML(generateJSON(html, extensions), extensions)));
  return [...new Set(partsOf(html))].filter((part) => !kept.has(part));
}
