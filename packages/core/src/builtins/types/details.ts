import { isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { fieldVariables } from '../shared/fieldVariables';
import { skipIfOptionalAndEmpty } from '../shared/visibleChildren';

const details = defineElement({
  defaults: { '#theme_wrappers': ['details'] },
  isGroup: true,
  preRender(element) {
    const attributes = element['#attributes'];
    attributes.id ??= element['#id'];
    attributes.class.push('js-form-wrapper', 'form-wrapper');
    if (isTrue(element['#open'])) attributes.open = true;
    if (isTrue(element['#required'])) {
      attributes.class.push('required');
      attributes.required = true;
    }
    skipIfOptionalAndEmpty(element);
  },
});

const hook: HookDefinition = {
  display: 'block',
  role: 'details',
  prepare(element, context) {
    const variables = fieldVariables(element, context);
    if (!isTrue(element['#title'])) variables.title = undefined;
    const attributes = context.attributes(element['#attributes']);
    const summaryAttributes = context.attributes(element['#summary_attributes']);
    return { attributes, ...variables, summaryAttributes, value: context.markup(element['#value'], '#value') };
  },
};

export const detailsHook: Options = { hooks: { details: hook } };

export const detailsType: Options = { elements: { details }, extensions: [detailsHook] };
