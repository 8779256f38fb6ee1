import { OPTIONS, type Field } from './listFields';

/** The JSON Schema of an object with these fields. */
export function toJsonSchema(fields: Field[]) {
  return {
    type: 'object' as const,
    properties: Object.fromEntries(fields.map((field) => [field.name, toProperty(field)])),
  };
}

function toProperty({ kind, title, description }: Field) {
  if (kind === 'checkbox') return { type: 'boolean' as const, title, description };
  // `enum` is cheaper for both libraries than a `oneOf` of titled constants.
  return {
    type: 'string' as const,
    title,
    description,
    ...(kind !== 'text' && { enum: OPTIONS.map(({ label }) => label) }),
  };
}
