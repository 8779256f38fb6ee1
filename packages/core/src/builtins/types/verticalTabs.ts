import { addChildren, sortedChildKeys, isDenied } from '../../array/children';
import { toText, isPhpArray, isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { plainText } from '../../markup/plainText';
import { formElementHook } from '../hooks/formElement';
import { hasVisibleChildren } from '../shared/visibleChildren';
import { hiddenType } from './hidden';

const verticalTabs = defineElement({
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

const hook: HookDefinition = {
  display: 'block',
  placesChildren: true,
  prepare(element, context) {
    const panes = [];
    const others: string[] = [];
    for (const key of sortedChildKeys(element)) {
      const child = element[key];
      if (isPhpArray(child) && isTrue(child['#title']) && !isTrue(child['#input']) && !isDenied(child)) {
        const content = context.markup(child, key);
        const title = plainText(child['#title']);
        if (content) panes.push({ path: toText(child['#path'] ?? key), id: toText(child['#id']), title, content });
      } else others.push(key);
    }
    const attributes = { ...context.attributes(element['#attributes']), 'data-vertical-tabs-panes': '' };
    return { attributes, title: plainText(element['#title']), panes, rest: context.children(others) };
  },
};

export const verticalTabsHook: Options = { hooks: { vertical_tabs: hook } };

export const verticalTabsType: Options = {
  elements: { vertical_tabs: verticalTabs },

  extensions: [verticalTabsHook, hiddenType, formElementHook],
};
