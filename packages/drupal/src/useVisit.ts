import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { DrupalPageData } from './client/Reply';
import { useClientLayoutEffect } from './components/useClientLayoutEffect';
import { turnTo } from './visit/history';
import { load, navigate, show } from './visit/navigate';
import { createVisit, type Visit, type VisitOptions, type VisitState } from './visit/Visit';

/** Keeps a visit in step with the props, the browser's history and the screen. */
export function useVisit(options: VisitOptions, page: DrupalPageData | undefined): [Visit, VisitState] {
  const [visit] = useState(() => createVisit(options, page?.redirect === undefined ? page : undefined));
  const getState = () => visit.state;
  const state = useSyncExternalStore(visit.subscribe, getState, getState);
  useClientLayoutEffect(() => void Object.assign(visit, { options }));

  const { path, client } = options;
  const given = useRef({ path, baseUrl: client.baseUrl, page, isFirst: true });
  useClientLayoutEffect(() => {
    // Strict Mode runs this twice, and a second request would find the messages of the first gone.
    const { isFirst, ...last } = given.current;
    given.current = { path, baseUrl: client.baseUrl, page, isFirst: false };
    const isNewPage = page !== last.page && JSON.stringify(page) !== JSON.stringify(last.page);
    const hasMoved = path !== last.path || client.baseUrl !== last.baseUrl;
    if (page?.redirect !== undefined && (isNewPage || isFirst)) void navigate(visit, page.redirect, 'given');
    else if (page && isNewPage) show(visit, page, 'given', !hasMoved);
    else if (hasMoved || (isFirst && !page)) void load(visit, path, 'given');
  }, [visit, path, client.baseUrl, page]);

  useEffect(() => {
    Object.assign(visit, { isMounted: true });
    function onPopState() {
      const wanted = turnTo(visit);
      if (wanted !== undefined) void load(visit, wanted, 'given');
    }
    window.addEventListener('popstate', onPopState);
    return () => {
      window.removeEventListener('popstate', onPopState);
      Object.assign(visit, { isMounted: false });
    };
  }, [visit]);

  // Each request for a step runs it, so none may be made twice.
  const shownPage = state.shown?.page;
  const stepped = useRef<DrupalPageData>(undefined);
  useEffect(() => {
    if (!shownPage?.refresh || stepped.current === shownPage) return;
    stepped.current = shownPage;
    void load(visit, shownPage.refresh, 'step');
  }, [visit, shownPage]);
  useClientLayoutEffect(() => {
    for (const effect of visit.afterRender.splice(0)) effect();
  }, [visit, state.shown]);
  return [visit, state];
}
