import { useEffect, useState } from 'react';

/** Loads a widget's code once it is needed. Until then, and if that fails, the plain control goes on working. */
export function useModule<Module>(load: () => Promise<Module>, isNeeded: boolean): Module | undefined {
  const [module, setModule] = useState<Module>();
  useEffect(() => {
    if (isNeeded) load().then(setModule, console.error);
  }, [load, isNeeded]);
  return module;
}
