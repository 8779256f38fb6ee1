import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { fieldVariables, addClass } from '../shared/fieldVariables';

const fieldset = defineElement({ defaults: { '#theme_wrappers': ['fieldset'] }, isGroup: true });

const fieldgroup = defineElement({
  ...fieldset,
  defaults: { ...fieldset.defaults, '#attributes': { class: ['fieldgroup'] } },
});

const hook: HookDefinition = {
  display: 'block',
  role: 'group',
  prepare(element, context) {
    const attributes = context.attributes(element['#attributes']);
    if (element['#id']) attributes.id ??= element['#id'];
    const variables = fieldVariables(element, context, attributes.id as string | undefined);
    const { descriptionAttributes, required } = variables;
    if (descriptionAttributes.id) attributes['aria-describedby'] = descriptionAttributes.id;
    descriptionAttributes['data-drupal-field-elements'] = 'description';
    if (required) addClass(attributes, 'required').required = true;
    const prefix = context.markup(element['#field_prefix'], '#field_prefix');
    return { attributes, ...variables, prefix, suffix: context.markup(element['#field_suffix'], '#field_suffix') };
  },
};

export const fieldsetHook: Options = { hooks: { fieldset: hook } };

export const fieldsetType: Options = { elements: { fieldgroup, fieldset }, extensions: [fieldsetHook] };
