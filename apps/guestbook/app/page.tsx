import { startLazyBuilders } from '@render-array/core';
import { RenderArray } from '@render-array/react';
import { loadPage } from '../lib/loadPage';
import { weather } from '../lib/weather';

/** The builder runs here, on the server. The page is sent at once, and the builder's result when it is ready. */
export default async function Page() {
  const array = await loadPage();
  return <RenderArray array={startLazyBuilders(array, { callbacks: { weather } })} />;
}
