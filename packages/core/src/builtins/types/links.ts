import { orderedEntries } from '../../array/keyOrder';
import { isPhpArray, type PhpMap, toText } from '../../array/php';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { htmlTagType } from '../types/htmlTag';
import { linkType } from '../types/link';

const links: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const items = orderedEntries(element['#links']).flatMap(([key, item]) => {
      if (!isPhpArray(item)) return [];
      const content = context.text(linkArray(item), `#links.${key}`);
      return [{ key, content, attributes: {} }];
    });
    const given = element['#heading'];
    const heading: PhpMap = isPhpArray(given) ? given : { text: given };
    return {
      links: items,
      heading: context.text(heading.text, '#heading'),
      headingLevel: /^(?:h[1-6]|div|p|span|strong)$/.test(toText(heading.level)) ? heading.level : 'h2',
      headingAttributes: context.attributes(heading.attributes),
      attributes: context.attributes(element['#attributes']),
    };
  },
};

function linkArray({ title, url, ...options }: PhpMap): unknown {
  if (url !== undefined && url !== null) return { '#type': 'link', '#title': title, '#url': url, '#options': options };
  if (!options.attributes || Object.keys(options.attributes).length === 0) return title;
  const text = isPhpArray(title) ? title : { '#plain_text': title };
  return { '#type': 'html_tag', '#tag': 'span', '#attributes': options.attributes, text };
}

export const linksHook: Options = { hooks: { links }, extensions: [linkType, htmlTagType] };
