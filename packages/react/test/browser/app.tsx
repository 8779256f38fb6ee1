import { defineElement } from '@render-array/core';
import { RenderArray, RenderArrayProvider, useField } from '@render-array/react';
import { StrictMode, useState } from 'react';

function Stars() {
  const { setValue } = useField();
  return (
    <button type="button" onClick={() => setValue(4)}>
      Four stars
    </button>
  );
}

const options = {
  elements: { stars: defineElement({ defaults: { '#input': true } }) },
  components: { stars: Stars },
  callbacks: {
    later: async () => {},
    nextStep: (_form, state) => (state.set('step', 1), state.setRebuild()),
    steps: (form, state) => ({
      ...form,
      [state.get('step') ? 'send' : 'next']: state.get('step')
        ? { '#type': 'submit', '#value': 'Send' }
        : { '#type': 'submit', '#value': 'Next', '#submit': ['nextStep'] },
    }),
    upperCase: ({ name, input }) => ({ [name]: input.toUpperCase() }),
  },
  autocomplete: (query) => [{ value: `${query} (1)` }, { value: `${query} (2)` }],
};

/** Renders again on every edit, with a changed array, as a careless parent would. */
function Page({ array }) {
  const [values, setValues] = useState();
  const onSubmit = array['#handled'] && (({ values }) => void (globalThis.sent ??= []).push(values));
  const shown = array['#follows_values'] ? { ...array, '#note': values } : array;
  return <RenderArray array={shown} onChange={setValues} onSubmit={onSubmit} validateOn={array['#validate_on']} />;
}

export const app = (array) => (
  <StrictMode>
    <RenderArrayProvider {...options}>
      <Page array={array} />
    </RenderArrayProvider>
  </StrictMode>
);
