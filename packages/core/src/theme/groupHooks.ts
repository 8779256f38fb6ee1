import { isDenied, sortedChildKeys } from '../array/children';
import { joinPath } from '../array/paths';
import { isPhpArray, isTrue, toText } from '../array/php';
import type { Token } from '../contracts/Tree';
import { plainText } from '../markup/plainText';
import { markupContent, toContent } from '../render/content';
import { renderElement } from '../render/renderElement';
import { addClass, attributesOf, fieldVariables, markupOf, propertiesOf, type BuiltInHook } from './variables';

export const form: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const attributes = {
      action: toText(element['#action']) || undefined,
      method: element['#method'],
      id: element['#id'],
      enctype: rendering.form?.multipart ? 'multipart/form-data' : undefined,
      'accept-charset': 'UTF-8',
      ...element['#attributes'],
    };
    return { attributes: propertiesOf(attributes, element['#path'], rendering) };
  },
};

export const container: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const attributes = attributesOf(element, rendering);
    if (!element['#array_parents']) return { attributes };
    if (element['#id']) attributes.id ??= element['#id'];
    return { attributes: addClass(attributes, 'js-form-wrapper form-wrapper') };
  },
};

export const fieldset: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const attributes = attributesOf(element, rendering);
    if (element['#id']) attributes.id ??= element['#id'];
    const variables = fieldVariables(element, rendering, attributes.id as string | undefined);
    const { descriptionAttributes, required } = variables;
    if (descriptionAttributes.id) attributes['aria-describedby'] = descriptionAttributes.id;
    descriptionAttributes['data-drupal-field-elements'] = 'description';
    if (required) addClass(attributes, 'required').required = true;
    const prefix = markupOf(element, '#field_prefix', rendering);
    return { attributes, ...variables, prefix, suffix: markupOf(element, '#field_suffix', rendering) };
  },
};

export const details: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const variables = fieldVariables(element, rendering);
    if (!isTrue(element['#title'])) variables.title = undefined;
    const attributes = attributesOf(element, rendering);
    const summaryAttributes = propertiesOf(element['#summary_attributes'], element['#path'], rendering);
    return { attributes, ...variables, summaryAttributes, value: markupOf(element, '#value', rendering) };
  },
};

export const verticalTabs: BuiltInHook = {
  display: 'block',
  placesChildren: true,
  variables(element, rendering) {
    const path = element['#path'];
    const panes = [];
    const rest: Token[] = [];
    for (const key of sortedChildKeys(element)) {
      const child = element[key];
      if (isPhpArray(child) && isTrue(child['#title']) && !isTrue(child['#input']) && !isDenied(child)) {
        const content = markupContent(child, path, key, rendering);
        const title = plainText(child['#title']);
        if (content) panes.push({ path: toText(child['#path'] ?? key), id: toText(child['#id']), title, content });
      } else renderElement(child, joinPath(path, key), rendering, rest);
    }
    const attributes = { ...attributesOf(element, rendering), 'data-vertical-tabs-panes': '' };
    return { attributes, title: plainText(element['#title']), panes, rest: toContent(rest, rendering) };
  },
};
