import { useEffect, useReducer, useRef } from 'react';
import type { Model } from '../model/Model';
import type { WebformHandle } from './createHandle';

/** Makes the answers that `values` names follow it. Gives what to call after each edit, which `values` may overrule. */
export function useControlledValues(
  values: Readonly<Record<string, unknown>> | undefined,
  handle: WebformHandle | undefined,
  model: Model,
): () => void {
  const [edits, countEdit] = useReducer((count: number) => count + 1, 0);
  /** By key, the last value that was set, and the answer that it was set against. */
  const attempts = useRef(new Map<string, string>());
  useEffect(() => {
    if (!values || !handle) return;
    const data = handle.getValues();
    for (const [key, value] of Object.entries(values)) {
      if (value === undefined || !model.fields.has(key)) continue;
      const [wanted, found] = [JSON.stringify(value), JSON.stringify(data[key])];
      // An answer may never equal its value, as while it is hidden. It is set once, and not again and again.
      if (wanted === found) attempts.current.delete(key);
      else if (attempts.current.get(key) !== `${wanted} ${found}`) {
        attempts.current.set(key, `${wanted} ${found}`);
        handle.setValue(key, value);
      }
    }
  }, [values, handle, model, edits]);
  return countEdit;
}
