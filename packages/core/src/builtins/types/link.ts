import { joinPath } from '../../array/paths';
import { isPhpArray } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { readAttributes } from '../../markup/readAttributes';
import { buildUrl } from '../shared/buildUrl';

const link = defineElement({ defaults: { '#theme': 'link' } });

const hook: HookDefinition = {
  display: 'inline',
  hasChildren: true,
  prepare(element, context) {
    const { '#path': path, '#options': options, '#attributes': own } = element;
    const fromOptions = readAttributes(isPhpArray(options) && options.attributes);
    const href = buildUrl(element['#url'], options, joinPath(path, '#url'), context);
    const attributes = {
      id: element['#id'],
      ...own,
      ...fromOptions,
      class: [...fromOptions.class, ...own.class],
      href,
    };
    return {
      title: context.text(element['#title'], '#title'),
      attributes: context.attributes(attributes),
    };
  },
};

export const linkType: Options = { elements: { link }, hooks: { link: hook } };
