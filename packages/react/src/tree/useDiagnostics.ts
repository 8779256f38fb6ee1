import type { Diagnostic } from '@render-array/core';
import { useEffect, useRef } from 'react';
import { useLatest } from '../shared/hooks';
import { useStable } from '../shared/useStable';
import type { Theme } from '../theme/createTheme';
import { findMisspellings } from '../theme/findMisspellings';

declare const process: { env: { NODE_ENV?: string } };

/** Reports what is wrong with an array, once for as long as that stays the same. `path` is its place in an outer one. */
export function useDiagnostics(array: unknown, found: Diagnostic[], theme: Theme, path: string | undefined): void {
  const diagnostics = useStable(found);
  const report = useLatest((diagnostic: Diagnostic) =>
    theme.report(path ? { ...diagnostic, path: `${path}.${diagnostic.path}` } : diagnostic),
  );
  useEffect(() => diagnostics.forEach((diagnostic) => report.current(diagnostic)), [diagnostics, path, report]);

  const told = useRef(new Set<string>());
  useEffect(() => {
    function check(find: typeof findMisspellings): void {
      for (const diagnostic of find(array, theme)) {
        const key = diagnostic.path + diagnostic.message;
        // The theme is the outer array's too, and that one tells of it.
        if (!told.current.has(key) && (diagnostic.path || !path)) report.current(diagnostic);
        told.current.add(key);
      }
    }
    // A production build leaves the check out of its first load.
    if (process.env.NODE_ENV !== 'production') check(findMisspellings);
    else if (theme.options.debug)
      void import('../theme/findMisspellings').then((module) => check(module.findMisspellings));
  }, [array, theme, path, report]);
}
