import { isDenied } from '../array/children';
import { copyArray } from '../array/copyArray';
import { joinPath } from '../array/paths';
import { isPhpArray } from '../array/php';
import { createContext } from '../context/createContext';
import type { Options } from '../contracts/Options';
import type { RenderArrayInput } from '../contracts/RenderElement';
import { readLazyBuilder, runLazyBuilder } from './renderLazy';

/**
 * Starts each `#lazy_builder`, and returns a copy of the array with promises in their places. A server component can
 * hand that copy to `<RenderArray>`: the builders stay on the server, and their results are streamed.
 */
export function startLazyBuilders<T extends RenderArrayInput>(array: T, given: Options = {}): T {
  const { options, limits } = createContext(given);

  function start(value: unknown, path: string): void {
    if (!isPhpArray(value) || isDenied(value)) return;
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
