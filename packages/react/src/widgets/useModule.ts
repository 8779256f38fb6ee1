import { useEffect, useState } from 'react';

// A widget that is mounted later, as on a wizard's next page, should not start out bare again.
const loaded = new WeakMap<object, unknown>();

/** Loads a widget's code once it is needed. Until then, and if that fails, the plain control goes on working. */
export function useModule<Module>(load: () => Promise<Module>, isNeeded: boolean): Module | undefined {
  const [module, setModule] = useState(loaded.get(load) as Module | undefined);
  useEffect(() => {
    if (isNeeded) load().then((result) => (loaded.set(load, result), setModule(result)), console.error);
  }, [load, isNeeded]);
  return isNeeded ? module : undefined;
}
