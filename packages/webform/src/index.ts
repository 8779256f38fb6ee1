export * from './client/index';
export { Webform } from './Webform';
export type { WebformProps } from './wizard/WebformProps';
