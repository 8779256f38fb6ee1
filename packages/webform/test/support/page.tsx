import { RenderArrayProvider } from '@render-array/react';
import { twig } from '@render-array/twig';
import { createWebformClient, Webform } from '@render-array/webform';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import '../../../react/styles.css';
import '../../styles.css';
import { check, errors, fill, press, upload, visibleControls } from './visitor';

const root = createRoot(document.getElementById('root'));
const extensions = [twig];
let mounts = 0;

/** `errors` is what the stand-in for a server answers to each submission. */
function mount({ baseUrl, errors, ...props }) {
  Object.assign(window, { submitted: null, diagnostics: [] });
  const sending =
    baseUrl === undefined
      ? { onSubmit: ({ data }) => ((window.submitted = data), { errors }), upload: (file) => `{fid:${file.name}}` }
      : { client: createWebformClient({ baseUrl }) };
  flushSync(() =>
    root.render(
      <StrictMode key={mounts++}>
        <RenderArrayProvider extensions={extensions} onDiagnostic={(diagnostic) => window.diagnostics.push(diagnostic)}>
          <h1>Site</h1>
          <h2>Form</h2>
          <Webform {...sending} {...props} />
        </RenderArrayProvider>
      </StrictMode>,
    ),
  );
}

Object.assign(window, { mount, visitor: { check, errors, fill, press, upload, visibleControls } });
