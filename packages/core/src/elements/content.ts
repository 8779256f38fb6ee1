import { childKeys } from '../array/children';
import { cleanClass } from '../array/htmlNames';
import { isPhpArray, isTrue, toText } from '../array/php';
import { wrapperEntries } from '../array/wrapperEntries';
import { defineElement, type ElementDefinition } from '../contracts/defineElement';
import { addWrapper } from './controls';

export const themedAs = (hook: string): ElementDefinition => defineElement({ defaults: { '#theme': hook } });

export const label = themedAs('form_element_label');
export const link = themedAs('link');
export const htmlTag = defineElement({ printsTag: true });

export const item = defineElement({
  defaults: { '#input': true, '#markup': '', '#theme_wrappers': ['form_element'] },
  control: 'none',
  value: () => undefined,
});

export const moreLink = defineElement({
  defaults: { '#theme': 'link', '#theme_wrappers': { container: { '#attributes': { class: ['more-link'] } } } },
  preRender(element, { t }) {
    element['#title'] ??= t('more_link', 'More');
  },
});

export const dropbutton = defineElement({
  defaults: { '#theme': 'links__dropbutton' },
  preRender(element) {
    const { class: classes } = element['#attributes'];
    classes.push('dropbutton');
    if (element['#dropbutton_type']) classes.push(`dropbutton--${cleanClass(toText(element['#dropbutton_type']))}`);
    if (element['#subtype']) element['#theme'] = `${toText(element['#theme'])}__${toText(element['#subtype'])}`;
    if (isTrue(element['#links'])) addWrapper(element, 'dropbutton_wrapper', null, 0);
  },
});

export const operations = defineElement({ ...dropbutton, defaults: { '#theme': 'links__dropbutton__operations' } });

/** Drupal takes the messages from the visitor's state. Here the array gives them, as `#message_list`. */
export const statusMessages = defineElement({
  defaults: { '#theme': 'status_messages' },
  preRender(element, { t }) {
    element['#printed'] = !isTrue(element['#message_list']);
    element['#status_headings'] ??= {
      status: t('heading_status', 'Status message'),
      error: t('heading_error', 'Error message'),
      warning: t('heading_warning', 'Warning message'),
    };
  },
});

export const page = defineElement({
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
