import { RenderArray, RenderArrayProvider } from '@render-array/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

// An application with content of its own, and with every option on that is meant for arrays of any author.
const root = createRoot(document.getElementById('root'));
const options = {
  debug: true,
  libraries: {},
  link: (props) => <a {...props} />,
  resolveUrl: (uri) => uri,
  autocomplete: () => [],
  upload: async () => 1,
  onDiagnostic() {},
  callbacks: { price: () => ({ '#type': 'container', '#id': 'price', '#markup': '<b>Free</b>' }) },
};

window.hits = [];
window.run = () => void window.hits.push('run');
window.show = (array, allow) =>
  flushSync(() =>
    root.render(
      <RenderArrayProvider {...options} allow={allow}>
        <h1 data-host="">Host</h1>
        <RenderArray
          array={array}
          onSubmit={({ values, formData }) => void (window.sent = [values, Object.fromEntries(formData)])}
        />
      </RenderArrayProvider>,
    ),
  );
