export type { WebformData, WebformValue } from '../model/Kind';
export type { WebformOptions } from '../model/WebformOptions';
export type { WebformSettings, WebformSource } from '../source/Definition';
export { createWebformClient, type WebformClientOptions } from './createWebformClient';
export type { WebformClient, WebformResult } from './WebformClient';
export { WebformError, type WebformErrorCode } from './WebformError';
