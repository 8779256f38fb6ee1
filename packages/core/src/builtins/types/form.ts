import { toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { hiddenType } from './hidden';

const form = defineElement({ defaults: { '#method': 'post', '#theme_wrappers': ['form'] } });

const hook: HookDefinition = {
  display: 'block',
  role: 'form',
  prepare(element, context) {
    const attributes = {
      action: toText(element['#action']) || undefined,
      method: element['#method'],
      id: element['#id'],
      enctype: context.isMultipart ? 'multipart/form-data' : undefined,
      'accept-charset': 'UTF-8',
      ...element['#attributes'],
    };
    return { attributes: context.attributes(attributes, 'form') };
  },
};

export const formHook: Options = { hooks: { form: hook } };

export const formType: Options = { elements: { form }, extensions: [formHook, hiddenType] };
