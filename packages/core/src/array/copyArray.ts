import { fromOrderedEntries } from './keyOrder';
import { limitError, type Limits } from './limits';
import { isPhpArray, largeMap, MANY_KEYS, type PhpMap } from './php';
import { RenderArrayError } from './RenderArrayError';

const LONG_PATH = 250;

/** A deep copy that callbacks are free to change. This is where cycles and oversized arrays are refused. */
export function copyArray<T>(array: T, limits: Limits): T {
  const ancestors: object[] = [];
  const keys: (string | number)[] = [];
  let [count, size, pathLength] = [0, 0, 0];

  function copy(value: object, key: string | number): unknown {
    const source = value instanceof Map ? fromOrderedEntries(value as Map<string, unknown>) : value;
    if (!isPhpArray(source)) return value;
    const keyLength = typeof key === 'string' ? key.length : 0;
    // Each element gets a path, an id and a name that repeat the keys above it.
    size += Math.max(0, (pathLength += keyLength) - LONG_PATH);
    keys.push(key);
    ancestors.push(value);
    if (++count > limits.elements) throw limitError('elements', limits);
    if (ancestors.length > limits.depth) throw depthError();
    const result = Array.isArray(source) ? source.map(copyValue) : copyMap(source);
    pathLength -= keyLength;
    keys.pop();
    ancestors.pop();
    return result;
  }

  function copyValue(value: unknown, key: string | number): unknown {
    size += typeof value === 'string' ? value.length + 1 : 1;
    if (size > limits.sourceSize) throw limitError('sourceSize', limits);
    return typeof value === 'object' && value !== null ? copy(value, key) : value;
  }

  function copyMap(source: PhpMap): PhpMap {
    const names = Object.keys(source);
    const result = names.length > MANY_KEYS ? largeMap() : {};
    for (const key of names) {
      const value = source[key];
      // A list under `$nodes` marks what the library has rendered, so data must not be able to claim it.
      if (value === undefined || key === '__proto__' || (key === '$nodes' && Array.isArray(value))) continue;
      result[key] = copyValue(value, key);
    }
    return result;
  }

  // A cycle always ends at the depth limit, so only then is it worth looking for one.
  function depthError(): RenderArrayError {
    const repeat = ancestors.findIndex((ancestor, index) => ancestors.indexOf(ancestor) < index);
    if (repeat === -1) return limitError('depth', limits, `${keys.slice(1, 6).join('.')}…`);
    const path = keys.slice(1, repeat + 1).join('.');
    return new RenderArrayError('cycle', `The array has a cycle: it contains itself at ${path}.`, { path });
  }

  return copyValue(array, '') as T;
}
