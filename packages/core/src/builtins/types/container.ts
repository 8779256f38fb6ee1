import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { addClass } from '../shared/fieldVariables';
import { skipIfOptionalAndEmpty } from '../shared/visibleChildren';

const container = defineElement({
  defaults: { '#theme_wrappers': ['container'] },
  isGroup: true,
  preRender: skipIfOptionalAndEmpty,
});

const hook: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const attributes = context.attributes(element['#attributes']);
    if (!element['#array_parents']) return { attributes };
    if (element['#id']) attributes.id ??= element['#id'];
    return { attributes: addClass(attributes, 'js-form-wrapper form-wrapper') };
  },
};

export const containerHook: Options = { hooks: { container: hook } };

export const containerType: Options = { elements: { container }, extensions: [containerHook] };
