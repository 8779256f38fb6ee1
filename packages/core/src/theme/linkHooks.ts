import { orderedEntries } from '../array/keyOrder';
import { joinPath } from '../array/paths';
import { isPhpArray, toText, type PhpMap } from '../array/php';
import { readAttributes } from '../markup/readAttributes';
import { textContent } from '../render/content';
import { buildUrl } from './buildUrl';
import { attributesOf, propertiesOf, type BuiltInHook } from './variables';

export const link: BuiltInHook = {
  display: 'inline',
  hasChildren: true,
  variables(element, rendering) {
    const { '#path': path, '#options': options, '#attributes': own } = element;
    const fromOptions = readAttributes(isPhpArray(options) && options.attributes);
    const href = buildUrl(element['#url'], options, joinPath(path, '#url'), rendering);
    const attributes = {
      id: element['#id'],
      ...own,
      ...fromOptions,
      class: [...fromOptions.class, ...own.class],
      href,
    };
    return {
      title: textContent(element['#title'], path, '#title', rendering),
      attributes: propertiesOf(attributes, path, rendering),
    };
  },
};

export const links: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const path = element['#path'];
    const items = orderedEntries(element['#links']).flatMap(([key, item]) => {
      if (!isPhpArray(item)) return [];
      const content = textContent(linkArray(item), path, `#links.${key}`, rendering);
      return [{ key, content, attributes: {} }];
    });
    const given = element['#heading'];
    const heading: PhpMap = isPhpArray(given) ? given : { text: given };
    return {
      links: items,
      heading: textContent(heading.text, path, '#heading', rendering),
      headingLevel: /^(?:h[1-6]|div|p|span|strong)$/.test(toText(heading.level)) ? heading.level : 'h2',
      headingAttributes: propertiesOf(heading.attributes, path, rendering),
      attributes: attributesOf(element, rendering),
    };
  },
};

export const dropbuttonWrapper: BuiltInHook = { display: 'block', variables: () => ({ attributes: {} }) };

function linkArray({ title, url, ...options }: PhpMap): unknown {
  if (url !== undefined && url !== null) return { '#type': 'link', '#title': title, '#url': url, '#options': options };
  if (!options.attributes || Object.keys(options.attributes).length === 0) return title;
  const text = isPhpArray(title) ? title : { '#plain_text': title };
  return { '#type': 'html_tag', '#tag': 'span', '#attributes': options.attributes, text };
}
