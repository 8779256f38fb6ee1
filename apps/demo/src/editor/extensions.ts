import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { php } from '@codemirror/lang-php';
import { yaml } from '@codemirror/lang-yaml';
import { syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Language } from './guessLanguage';

export const languages: Record<Language, Extension> = {
  // People paste PHP without its opening tag.
  PHP: php({ plain: true }),
  YAML: yaml(),
  JSON: json(),
  HTML: html(),
  TypeScript: javascript({ jsx: true, typescript: true }),
};

/** Tab is left to the browser, so that the editor is no keyboard trap. Colours are in editor.css. */
export function baseExtensions(label: string, isReadOnly: boolean): Extension {
  return [
    basicSetup,
    syntaxHighlighting(classHighlighter),
    // A server's JSON is one long line. What the playground prints is laid out already.
    isReadOnly ? [] : EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorView.editable.of(!isReadOnly),
    EditorState.readOnly.of(isReadOnly),
  ];
}
