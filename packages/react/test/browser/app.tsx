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
  callbacks: { later: async () => {} },
  autocomplete: (query) => [{ value: `${query} (1)` }, { value: `${query} (2)` }],
};

/** Renders again on every edit, with a changed array, as a careless parent would. */
function Page({ array }) {
  const [values, setValues] = useState();
  return <RenderArray array={array['#follows_values'] ? { ...array, '#note': values } : array} onChange={setValues} />;
}

export const app = (array) => (
  <StrictMode>
    <RenderArrayProvider {...options}>
      <Page array={array} />
    </RenderArrayProvider>
  </StrictMode>
);
