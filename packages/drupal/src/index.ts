export * from './client/index';
export type { DialogProps } from './components/Dialog';
export type { PageErrorProps, PageLoadingProps } from './components/PageStatus';
export { DrupalPage, type DrupalPageProps } from './DrupalPage';
export type {} from './theme/ThemeHooks';
export type * from './theme/contentProps';
export type { CommandHandler } from './visit/Visit';
