import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';

/** `radios` and `checkboxes`. The element's own attributes go to the fieldset and to each option. */
const choices: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const attributes = { id: element['#id'], title: element['#attributes'].title };
    return { attributes: context.attributes(attributes) };
  },
};

export const choicesHook: Options = { hooks: { checkboxes: choices, radios: choices } };
