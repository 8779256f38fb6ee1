import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { containerType } from './container';

const actions = defineElement({
  defaults: { '#theme_wrappers': ['container'], '#weight': 100 },
  process(element) {
    element['#attributes'].class.push('form-actions');
  },
});

export const actionsType: Options = { elements: { actions }, extensions: [containerType] };
