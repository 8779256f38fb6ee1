import { toList } from '../../array/lists';
import { joinPath } from '../../array/paths';
import { type PhpMap, isPhpArray, toText } from '../../array/php';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { literalText } from '../../markup/plainText';
import { fileUrl } from '../shared/buildUrl';

const image: HookDefinition = {
  display: 'inline',
  prepare(element, context) {
    const path = element['#path'];
    const url = (uri: unknown) => fileUrl(uri, joinPath(path, '#uri'), context);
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
    return { attributes: context.attributes(attributes, 'img') };
  },
};

export const imageHook: Options = { hooks: { image } };
