import * as parts from './index';
import type { Options } from '../contracts/Options';
import { localDriver } from '../store/local/localDriver';

/** Every built-in type and hook, and the driver that validates them. */
export const allBuiltIns: Options = {
  extensions: Object.values(parts).filter((part) => typeof part === 'object'),
  driver: localDriver,
};
