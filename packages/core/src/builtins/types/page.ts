import { childKeys, sortedChildKeys } from '../../array/children';
import { isPhpArray, type PhpMap, toText } from '../../array/php';
import { wrapperEntries } from '../../array/wrapperEntries';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';

const page = defineElement({
  defaults: { '#theme': 'page' },
  preRender(element) {
    for (const key of childKeys(element)) {
      const region = element[key];
      if (!isPhpArray(region) || Object.keys(region).length === 0) continue;
      if (wrapperEntries(region['#theme_wrappers']).some(([name]) => name === 'region')) continue;
      element[key] = {
        '#theme_wrappers': [`region__${key}`],
        '#region': key,
        '#weight': region['#weight'],
        content: region,
      };
    }
  },
});

const hook: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const regions: PhpMap = {};
    for (const key of sortedChildKeys(element)) {
      const content = context.markup(element[key], key);
      if (content) regions[key] = content;
    }
    return { regions, attributes: context.attributes(element['#attributes']) };
  },
};

const region: HookDefinition = {
  display: 'block',
  prepare: (element, context) => ({
    region: toText(element['#region']),
    attributes: context.attributes(element['#attributes']),
  }),
};

export const pageHook: Options = { hooks: { page: hook, region } };

export const pageType: Options = { elements: { page }, extensions: [pageHook] };
