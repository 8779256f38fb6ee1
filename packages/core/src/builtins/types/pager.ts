import { getPath } from '../../array/paths';
import { toNumber, isPhpArray, toText } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { literalText } from '../../markup/plainText';
import { buildUrl } from '../shared/buildUrl';

const MOST_LINKS = 100;

const pager = defineElement({ defaults: { '#theme': 'pager' } });

/** Drupal keeps a pager's place in the request. Here the array gives it, as `#current_page` (from 0) and `#total_pages`. */
const hook: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const { t } = context;
    const path = element['#path'];
    const whole = (property: string, fallback: number) => Math.trunc(toNumber(element[property]) ?? fallback);
    if (element['#total_pages'] === undefined) context.report(path, 'A pager needs #total_pages and #current_page.');
    const total = Math.max(0, whole('#total_pages', 0));
    const current = Math.max(0, Math.min(whole('#current_page', 0), total - 1));
    const shown = Math.max(0, Math.min(whole('#quantity', 9), total, MOST_LINKS));
    const start = Math.max(0, Math.min(current - Math.ceil(shown / 2) + 1, total - shown));

    const to = (page: number, text: string, title: string) => {
      const others = '0,'.repeat(Math.max(0, Math.min(whole('#element', 0), MOST_LINKS)));
      const query = { ...(isPhpArray(element['#parameters']) && element['#parameters']), page: `${others}${page}` };
      const href = buildUrl(element['#url'] ?? '', { query }, path, context);
      return { text, attributes: context.attributes({ href, title }) };
    };
    const tag = (index: number, text: string) => literalText(getPath(element['#tags'], [String(index)])) || text;
    const pages = Array.from({ length: total > 1 ? shown : 0 }, (_, index) => {
      const number = start + index + 1;
      const isCurrent = number === current + 1;
      const title = isCurrent ? t('pager_current', 'Current page') : t('pager_go', 'Go to page @number', { number });
      return { ...to(number - 1, String(number), title), isCurrent };
    });
    return {
      pages,
      moreBefore: start > 0,
      moreAfter: start + shown < total,
      heading: t('pager_heading', 'Pagination'),
      headingLevel: /^h[1-6]$/.test(toText(element['#pagination_heading_level']))
        ? element['#pagination_heading_level']
        : 'h4',
      headingAttributes: { id: context.uniqueId('pagination-heading') },
      attributes: {},
      ...(current > 0 && {
        first: to(0, tag(0, t('pager_first', '« First')), t('pager_first_title', 'First page')),
        previous: to(
          current - 1,
          tag(1, t('pager_previous', '‹ Previous')),
          t('pager_previous_title', 'Previous page'),
        ),
      }),
      ...(current < total - 1 && {
        next: to(current + 1, tag(3, t('pager_next', 'Next ›')), t('pager_next_title', 'Next page')),
        last: to(total - 1, tag(4, t('pager_last', 'Last »')), t('pager_last_title', 'Last page')),
      }),
    };
  },
};

export const pagerType: Options = { elements: { pager }, hooks: { pager: hook } };
