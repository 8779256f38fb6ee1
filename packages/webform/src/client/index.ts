export type { WebformData, WebformValue } from '../model/Kind';
export type { WebformLimits } from '../support/limits';
export type { WebformOptions } from '../model/WebformOptions';
export type { WebformSource } from '../source/Definition';
export type { WebformSettings } from '../source/WebformSettings';
export { createWebformClient, type WebformClientOptions } from './createWebformClient';
export type { WebformClient, WebformResult } from './WebformClient';
export { WebformError, type WebformErrorCode } from './WebformError';
