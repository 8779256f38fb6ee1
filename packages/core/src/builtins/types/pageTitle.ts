import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';

const pageTitle = defineElement({ defaults: { '#theme': 'page_title' } });

const hook: HookDefinition = {
  display: 'block',
  prepare: (element, context) => ({ title: context.markup(element['#title'], '#title'), attributes: {} }),
};

export const pageTitleHook: Options = { hooks: { page_title: hook } };

export const pageTitleType: Options = { elements: { page_title: pageTitle }, extensions: [pageTitleHook] };
