import { cleanClass } from '../../array/htmlNames';
import { toText, isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { addWrapper } from '../shared/controls';
import { linksHook } from './links';

const dropbutton = defineElement({
  defaults: { '#theme': 'links__dropbutton' },
  preRender(element) {
    const { class: classes } = element['#attributes'];
    classes.push('dropbutton');
    if (element['#dropbutton_type']) classes.push(`dropbutton--${cleanClass(toText(element['#dropbutton_type']))}`);
    if (element['#subtype']) element['#theme'] = `${toText(element['#theme'])}__${toText(element['#subtype'])}`;
    if (isTrue(element['#links'])) addWrapper(element, 'dropbutton_wrapper', null, 0);
  },
});

const operations = defineElement({ ...dropbutton, defaults: { '#theme': 'links__dropbutton__operations' } });

const hook: HookDefinition = { display: 'block', prepare: () => ({ attributes: {} }) };

export const dropbuttonHook: Options = { hooks: { dropbutton_wrapper: hook } };

export const dropbuttonType: Options = {
  elements: { dropbutton, operations },

  extensions: [dropbuttonHook, linksHook],
};
