import { sortedChildKeys } from '../array/children';
import { orderedEntries } from '../array/keyOrder';
import { toList } from '../array/lists';
import { getPath, joinPath } from '../array/paths';
import { isPhpArray, toText, type PhpMap } from '../array/php';
import { literalText } from '../markup/plainText';
import { markupContent, textContent } from '../render/content';
import { fileUrl } from './buildUrl';
import { attributesOf, markupOf, propertiesOf, type BuiltInHook } from './variables';

export const page: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const regions: PhpMap = {};
    for (const key of sortedChildKeys(element)) {
      const content = markupContent(element[key], element['#path'], key, rendering);
      if (content && key !== '$nodes') regions[key] = content;
    }
    return { regions, attributes: attributesOf(element, rendering) };
  },
};

export const region: BuiltInHook = {
  display: 'block',
  variables: (element, rendering) => ({
    region: toText(element['#region']),
    attributes: attributesOf(element, rendering),
  }),
};

export const pageTitle: BuiltInHook = {
  display: 'block',
  variables: (element, rendering) => ({ title: markupOf(element, '#title', rendering), attributes: {} }),
};

export const image: BuiltInHook = {
  display: 'inline',
  variables(element, rendering) {
    const path = element['#path'];
    const url = (uri: unknown) => fileUrl(uri, joinPath(path, '#uri'), rendering);
    const attributes: PhpMap = { ...element['#attributes'] };
    if (element['#uri'] || !element['#srcset']) attributes.src = url(element['#uri']);
    const sources = toList(element['#srcset']).filter(isPhpArray);
    if (sources.length > 0) {
      attributes.srcset = sources
        .map((source) => `${url(source.uri) ?? ''} ${toText(source.width ?? source.multiplier)}`.trim())
        .join(', ');
    }
    for (const name of ['width', 'height', 'alt', 'title', 'sizes']) {
      const value = element[`#${name}`];
      if (value !== undefined && value !== null) attributes[name] ??= literalText(value);
    }
    if (element['#alt'] === undefined) attributes.alt ??= '';
    // Without its size, an image that loads late would move the page.
    if (attributes.width && attributes.height) attributes.loading ??= 'lazy';
    return { attributes: propertiesOf(attributes, path, rendering) };
  },
};

export const time: BuiltInHook = {
  display: 'inline',
  variables(element, rendering) {
    const attributes = attributesOf(element, rendering);
    const seconds = toText(element['#timestamp']);
    if (/^-?\d{1,11}$/.test(seconds)) {
      attributes.dateTime ??= new Date(Number(seconds) * 1000).toISOString().replace('.000Z', '+00:00');
    }
    const text = textContent(element['#text'], element['#path'], '#text', rendering);
    return { attributes, text: text ?? attributes.dateTime };
  },
};

export const statusMessages: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const groups = orderedEntries(element['#message_list']).map(([type, messages]) => ({
      type,
      heading: literalText(getPath(element['#status_headings'], [type])),
      messages: toList(messages).map((message, index) =>
        textContent(message, element['#path'], `#message_list.${type}.${index}`, rendering),
      ),
    }));
    return { groups, attributes: attributesOf(element, rendering) };
  },
};
