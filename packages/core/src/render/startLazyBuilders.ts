import { isDenied, awaitsAccess } from '../array/children';
import { copyArray } from '../array/copyArray';
import { joinPath } from '../array/paths';
import { isPhpArray, isTrue } from '../array/php';
import { checkAccess } from '../context/checkAccess';
import { createContext } from '../context/createContext';
import { withDefaults } from '../context/withDefaults';
import type { Options } from '../contracts/Options';
import type { RenderArrayInput } from '../contracts/RenderElement';
import { readLazyBuilder, runLazyBuilder } from './renderLazy';

/**
 * Starts each `#lazy_builder`, and returns a copy of the array with promises in their places. A server component can
 * hand that copy to `<RenderArray>`: the builders stay on the server, and their results are streamed.
 */
export function startLazyBuilders<T extends RenderArrayInput>(array: T, given: Options = {}): T {
  const context = createContext(given);
  const { options, limits } = context;

  function start(value: unknown, path: string): void {
    if (!isPhpArray(value) || isDenied(value) || isTrue(value['#printed'])) return;
    // A builder's result is sent to the browser, so none runs behind a callback that does not say yes here.
    if (awaitsAccess(value) && !checkAccess(withDefaults(value, path, context), path, context)) return;
    if (value['#lazy_builder']) {
      const source = { ...value };
      const pending = (async () => {
        const result = copyArray((await runLazyBuilder(readLazyBuilder(source, path), options)) ?? {}, limits);
        start(result, path);
        return result;
      })();
      pending.catch(() => {});
      value['#lazy_builder'] = pending;
    } else {
      for (const key of Object.keys(value)) start(value[key], joinPath(path, key));
    }
  }

  const copy = copyArray(array, limits);
  start(copy, '');
  return copy;
}
