import type { MouseEvent } from 'react';
import { readJson, toData, type Data } from '../model/read';
import type { Shown } from '../model/Shown';
import { closest, queryAll } from '../visit/focus';
import { navigate } from '../visit/navigate';
import { showChanges, type Visit } from '../visit/Visit';
import { callAjax } from './callAjax';
import { viewsLinkAjax } from './viewsAjax';

/** The site's path for each address that a link was given. A file has none. */
export type Links = ReadonlyMap<string, string | undefined>;

/** Takes the clicks that Drupal's scripts would, before a router's link can. */
export function takeScriptedClick(visit: Visit, links: Links, event: MouseEvent): void {
  const { shown } = visit.state;
  if (!shown || !isPlain(event)) return;
  const item = closest(closest(event.target, '.js-click-to-select-trigger'), '.js-click-to-select');
  const isCancel = closest(event.target, 'dialog .dialog-cancel, [role="dialog"] .dialog-cancel');
  const tag = closest(event.target, 'a[href], :is([data-hx-get], [data-hx-post]):not(input, select, textarea, form)');
  const settings = tag && ajaxOf(tag, shown, links);
  if (!item && !isCancel && !settings) return;

  event.preventDefault();
  if (item) queryAll(item, '.js-click-to-select-checkbox :is([type="checkbox"], [role="checkbox"])')[0]?.click();
  else if (isCancel) showChanges(visit, { dialogs: shown.dialogs.slice(0, -1) });
  else if (!visit.state.isLoading) void followAjaxLink(visit, settings!);
}

/** Follows a link to a page of the site without loading the document again. */
export function takeLinkClick(visit: Visit, links: Links, event: MouseEvent): void {
  const link = closest(event.target, 'a[href]') as HTMLAnchorElement | null;
  if (!link || !isPlain(event) || link.hasAttribute('download') || !['', '_self'].includes(link.target)) return;
  const href = link.getAttribute('href')!;
  // A component may link to a path that Drupal did not print.
  const path = links.has(href)
    ? links.get(href)
    : !visit.options.resolveUrl && /^\/(?![/\\])/.test(href)
      ? href
      : undefined;
  if (path === undefined) return;
  event.preventDefault();
  void navigate(visit, path);
}

function isPlain({ defaultPrevented, button, altKey, ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
  return !defaultPrevented && button === 0 && !(altKey || ctrlKey || metaKey || shiftKey);
}

function ajaxOf(tag: HTMLElement, shown: Shown, links: Links): Data | undefined {
  const { dataset } = tag;
  if (dataset.hxGet !== undefined || dataset.hxPost !== undefined) {
    return { htmx: Object.fromEntries([...tag.attributes].map(({ name, value }) => [name, value])) };
  }
  const path = links.get(tag.getAttribute('href')!);
  if (path === undefined) return undefined;
  const url = shown.page.basePath + path;
  const given = toData(shown.settings.ajax);
  if (Object.hasOwn(given, tag.id)) return { ...toData(given[tag.id]), url: toData(given[tag.id]).url ?? url };
  if (tag.classList.contains('use-ajax')) {
    const { dialogType, dialogRenderer, dialogOptions, ajaxHttpMethod: httpMethod } = dataset;
    return { url, dialogType, dialogRenderer, httpMethod, dialog: readJson(dialogOptions) };
  }
  if (closest(tag, '.js-media-library-menu')) return { url, wrapper: 'media-library-content', mediaTab: dataset.title };
  if (tag.matches('.js-media-library-view .views-display-link'))
    return { url, target: '#media-library-content .views-element-container' };
  return viewsLinkAjax(shown, tag as HTMLAnchorElement);
}

async function followAjaxLink(visit: Visit, settings: Data): Promise<void> {
  visit.update({ isLoading: true, failure: undefined });
  const failed = visit.options.t('drupal_load_failed', 'The page could not be loaded.');
  const result = await callAjax(visit, settings).catch(() => ({ errors: { '': failed } }));
  const message = result?.errors?.[''];
  const retry = () => void followAjaxLink(visit, settings);
  visit.update({
    isLoading: false,
    ...(message && { failure: { message: String(message), error: undefined, retry } }),
  });
}
