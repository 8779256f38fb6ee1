import type { PageNode } from '../model/PageNode';
import { toData, toList, toText, type Data } from '../model/read';
import type { Shown } from '../model/Shown';
import { closest } from '../visit/focus';

// A view with Ajax on is asked for by itself, and replaces itself.

/** The Ajax settings for a view's exposed form. */
export function viewsFormAjax(shown: Shown, form: PageNode): Data | undefined {
  const idOf = (view: Data) =>
    `views-exposed-form-${toText(view.view_name)}-${toText(view.view_display_id)}`.replaceAll('_', '-');
  const view = viewsOf(shown).findLast((one) => idOf(one) === form.attributes.id);
  return view && settingsFor(shown, view, '');
}

/** The Ajax settings for a link of a view's pager, or of a column that it can be sorted by. */
export function viewsLinkAjax(shown: Shown, link: HTMLAnchorElement): Data | undefined {
  if (!closest(link, '.js-pager__items, th')) return undefined;
  const around = closest(link, '[class*="js-view-dom-id-"]');
  const view = viewsOf(shown).find((one) => around?.classList.contains(`js-view-dom-id-${toText(one.view_dom_id)}`));
  return view && settingsFor(shown, view, link.search);
}

function viewsOf({ settings }: Shown): Data[] {
  return toList(toData(settings.views).ajaxViews).map(toData);
}

function settingsFor({ settings }: Shown, view: Data, query: string): Data {
  const given = toData(settings.views).ajax_path;
  const path = toText(Array.isArray(given) ? given[0] : given);
  const url = query ? `${path}${path.includes('?') ? '&' : '?'}${query.slice(1)}` : path;
  return { url, httpMethod: 'GET', submit: view };
}
