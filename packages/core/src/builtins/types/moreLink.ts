import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { containerType } from './container';
import { linkType } from './link';

const moreLink = defineElement({
  defaults: { '#theme': 'link', '#theme_wrappers': { container: { '#attributes': { class: ['more-link'] } } } },
  preRender(element, { t }) {
    element['#title'] ??= t('more_link', 'More');
  },
});

export const moreLinkType: Options = { elements: { more_link: moreLink }, extensions: [linkType, containerType] };
