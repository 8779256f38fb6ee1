export { createDrupalProxy, type DrupalProxyOptions, type Handler } from './createDrupalProxy';
export { createPageCache, type PageCache } from './createPageCache';
export { createRevalidationHandler } from './createRevalidationHandler';
