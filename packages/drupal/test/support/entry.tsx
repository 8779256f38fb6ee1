import { createDrupalClient, DrupalPage } from '@render-array/drupal';
import { RenderArrayProvider, useField } from '@render-array/react';
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../../../react/styles.css';

const root = createRoot(document.getElementById('root'));
const diagnostics = [];
const onDiagnostic = ({ path, message }) => diagnostics.push(`${path}: ${message}`);

/** Shows a path. A test makes its components and other props in the page, with what is put on `window` here. */
function show(path, { theme, client, ...props } = {}) {
  root.render(
    <StrictMode>
      <RenderArrayProvider onDiagnostic={onDiagnostic} {...theme}>
        <DrupalPage client={createDrupalClient({ baseUrl: '/drupal', ...client })} path={path} {...props} />
      </RenderArrayProvider>
    </StrictMode>,
  );
}

Object.assign(window, { show, diagnostics, h: createElement, useField });
