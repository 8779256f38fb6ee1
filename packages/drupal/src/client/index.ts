export { createDrupalClient, type DrupalClient, type DrupalClientOptions } from './createDrupalClient';
export type { RequestOptions } from './createTransport';
export { DrupalError, type DrupalErrorCode } from './DrupalError';
export type { AjaxCommand, DrupalMessage, DrupalPageData } from './Reply';
