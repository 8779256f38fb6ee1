import Form from '@rjsf/core';
import type { RJSFSchema, UiSchema } from '@rjsf/utils';
import validator from '@rjsf/validator-ajv8';
import type { Contender } from '../Contender';
import { HIDE, type Field } from '../listFields';
import { toJsonSchema } from '../toJsonSchema';

/** The core theme and the Ajv validator, uncontrolled and without live validation, as they come. */
export const contender: Contender = (fields, onSubmit) => {
  const dependents = fields.filter(({ hiddenBy }) => hiddenBy);
  const schema: RJSFSchema = toJsonSchema(fields.filter(({ hiddenBy }) => !hiddenBy));
  const radios = fields.filter(({ kind }) => kind === 'radios');
  const uiSchema: UiSchema = Object.fromEntries(radios.map(({ name }) => [name, { 'ui:widget': 'radio' }]));
  uiSchema['ui:submitButtonOptions'] = { submitText: 'Save' };
  if (dependents.length > 0) {
    schema.allOf = dependents.map(toCondition);
    uiSchema['ui:order'] = fields.map(({ name }) => name);
  }
  return (
    <Form schema={schema} uiSchema={uiSchema} validator={validator} onSubmit={({ formData }) => onSubmit(formData)} />
  );
};

function toCondition(field: Field): RJSFSchema {
  return {
    if: { properties: { [field.hiddenBy!]: { not: { const: HIDE } } } },
    then: { properties: toJsonSchema([field]).properties },
  };
}
