import { addChildren, childKeys, isDenied } from '../array/children';
import type { DrupalElement } from '../array/DrupalElement';
import { isPhpArray, isTrue, toText } from '../array/php';
import { defineElement } from '../contracts/defineElement';

export const form = defineElement({ defaults: { '#method': 'post', '#theme_wrappers': ['form'] } });

export const container = defineElement({
  defaults: { '#theme_wrappers': ['container'] },
  isGroup: true,
  preRender: skipIfOptionalAndEmpty,
});

export const actions = defineElement({
  defaults: { '#theme_wrappers': ['container'], '#weight': 100 },
  process(element) {
    element['#attributes'].class.push('form-actions');
  },
});

export const fieldset = defineElement({ defaults: { '#theme_wrappers': ['fieldset'] }, isGroup: true });

export const fieldgroup = defineElement({
  ...fieldset,
  defaults: { ...fieldset.defaults, '#attributes': { class: ['fieldgroup'] } },
});

export const details = defineElement({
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

export const verticalTabs = defineElement({
  defaults: { '#default_tab': '', '#theme_wrappers': ['vertical_tabs', 'form_element'] },
  isGroup: true,
  process(element, { t }) {
    if (element['#title'] === undefined || element['#title'] === null) {
      element['#title'] = t('vertical_tabs', 'Vertical Tabs');
      element['#title_display'] = 'invisible';
    }
    const name = `${element['#parents'].join('__')}__active_tab`;
    const activeTab = {
      '#type': 'hidden',
      '#default_value': toText(element['#default_tab']),
      '#attributes': { class: ['vertical-tabs__active-tab'] },
      '#has_garbage_value': true,
    };
    addChildren(element, [[name, activeTab]]);
  },
  preRender(element) {
    if (!hasVisibleChildren(element)) element['#printed'] = true;
  },
});

function skipIfOptionalAndEmpty(element: DrupalElement): void {
  if (isTrue(element['#optional']) && !hasVisibleChildren(element)) element['#printed'] = true;
}

function hasVisibleChildren(element: DrupalElement): boolean {
  return childKeys(element).some((key) => {
    const child = element[key];
    return isPhpArray(child) && !isDenied(child) && !['value', 'hidden', 'token'].includes(toText(child['#type']));
  });
}
