import * as parts from './index';
import type { Options } from '../contracts/Options';

/** Every built-in type and hook. */
export const allBuiltIns: Options = { extensions: Object.values(parts) };
