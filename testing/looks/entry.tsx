import { createDrupalClient, DrupalPage } from '@render-array/drupal';
import { muiTheme } from '@render-array/mui';
import { RenderArray, RenderArrayProvider } from '@render-array/react';
import { Webform } from '@render-array/webform';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import shadcnStyles from '../../examples/shadcn/standalone.css?inline';
import { shadcnTheme } from '../../examples/shadcn/theme';
import { tenControls } from '../../packages/mui/example/tenControls';
import reactStyles from '../../packages/react/styles.css?inline';
import webformStyles from '../../packages/webform/styles.css?inline';

const LOOKS = {
  default: { css: reactStyles + webformStyles, extensions: [] },
  mui: { css: reactStyles + webformStyles, extensions: [muiTheme] },
  shadcn: { css: shadcnStyles, extensions: [shadcnTheme] },
  ten: { css: '', extensions: [tenControls] },
};
const PAGE = 'main { max-width: 48rem; margin: 1rem auto; font-family: sans-serif }';

const sent = [];
/** A submission is pending until the test calls `window.answer`. */
const onSubmit = ({ values, data }) => (sent.push(data ?? values), new Promise((resolve) => (window.answer = resolve)));
const callbacks = {
  cities: ({ values }) => ({ '#type': 'item', '#id': 'city', '#markup': `Cities of ${values.country}` }),
};
const autocomplete = (query) => [{ value: `${query} (1)` }];
const onDiagnostic = ({ path, message }) => console.error(`${path}: ${message}`);

function show(look, { array, source, path }) {
  const { css, extensions } = LOOKS[look];
  createRoot(document.getElementById('root')).render(
    <StrictMode>
      <style>{css + PAGE}</style>
      <RenderArrayProvider {...{ extensions, callbacks, onDiagnostic }} autocomplete={array && autocomplete}>
        {array && <RenderArray array={array} onSubmit={onSubmit} />}
        {source && <Webform source={source} onSubmit={onSubmit} />}
        {path && <DrupalPage client={createDrupalClient({ baseUrl: '/drupal' })} path={path} />}
      </RenderArrayProvider>
    </StrictMode>,
  );
}

Object.assign(window, { show, sent });
