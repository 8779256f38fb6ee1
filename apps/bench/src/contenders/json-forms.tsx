import { RuleEffect, type ControlElement, type JsonSchema, type Layout } from '@jsonforms/core';
import { JsonForms } from '@jsonforms/react';
import { vanillaCells, vanillaRenderers } from '@jsonforms/vanilla-renderers';
import { useRef } from 'react';
import type { Contender, OnSubmit } from '../Contender';
import { HIDE, type Field } from '../listFields';
import { toJsonSchema } from '../toJsonSchema';

/** The vanilla renderers, which are its lightest. */
export const contender: Contender = (fields, onSubmit) => {
  const uischema = { type: 'VerticalLayout', elements: fields.map(toControl) };
  return <Form schema={toJsonSchema(fields)} uischema={uischema} onSubmit={onSubmit} />;
};

const CONFIG = { showUnfocusedDescription: true };
const NO_DATA = {};

function Form({ onSubmit, ...schemas }: { schema: JsonSchema; uischema: Layout; onSubmit: OnSubmit }) {
  // In state, the data would render the form a second time for each key.
  const latest = useRef({});
  return (
    <div>
      <JsonForms
        {...schemas}
        data={NO_DATA}
        config={CONFIG}
        renderers={vanillaRenderers}
        cells={vanillaCells}
        onChange={({ data }) => (latest.current = data)}
      />
      <button onClick={() => onSubmit(latest.current)}>Save</button>
    </div>
  );
}

function toControl({ name, kind, hiddenBy }: Field): ControlElement {
  const condition = { scope: `#/properties/${hiddenBy}`, schema: { const: HIDE }, failWhenUndefined: true };
  return {
    type: 'Control',
    scope: `#/properties/${name}`,
    ...(kind === 'radios' && { options: { format: 'radio' } }),
    ...(hiddenBy && { rule: { effect: RuleEffect.HIDE, condition } }),
  };
}
