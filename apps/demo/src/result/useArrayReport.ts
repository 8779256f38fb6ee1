import { cacheHeaders, normalize, type Diagnostic, type RenderArrayInput, type Tree } from '@render-array/core';
import { useRenderContext } from '@render-array/react';
import { useCallback, useEffect, useMemo, useState } from 'react';
import { report, type TreeFacts } from '../frame/messages';

/** Reports an array's tree and diagnostics. `onDiagnostic` adds those that are found while it is rendered. */
export function useArrayReport(array: RenderArrayInput, isWebform: boolean) {
  const { options } = useRenderContext();
  const { tree, found } = useMemo(() => {
    const tree = isWebform ? undefined : normalize(array, { ...options, formTag: true });
    return { tree, found: new Map(tree?.diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])) };
  }, [array, isWebform, options]);

  useEffect(() => report({ tree: tree && describe(tree), diagnostics: [...found.values()] }), [tree, found]);

  const onDiagnostic = useCallback(
    (diagnostic: Diagnostic) => {
      const key = keyOf(diagnostic);
      if (!found.has(key)) report({ diagnostics: [...found.set(key, diagnostic).values()] });
    },
    [found],
  );

  // A webform says what is wrong with it once. To hear whether that still holds, it has to be mounted anew.
  const [last, setLast] = useState({ found, mounts: 0 });
  if (last.found !== found) setLast({ found, mounts: last.mounts + Number(last.found.size > 0) });
  return { onDiagnostic, mounts: last.mounts };
}

function keyOf({ path, message }: Diagnostic): string {
  return `${path} ${message}`;
}

function describe(tree: Tree): TreeFacts {
  const { children, metadata, hasPlaceholders } = tree;
  return { json: JSON.stringify(children, withoutBulk, 2), metadata, hasPlaceholders, headers: cacheHeaders(tree) };
}

/** Leaves out each node's `element` and `form`, which repeat the whole array, and lists with nothing in them. */
function withoutBulk(this: object, key: string, value: unknown): unknown {
  const isBulk = 'kind' in this && (key === 'element' || key === 'form');
  return isBulk || (key !== '' && Array.isArray(value) && value.length === 0) ? undefined : value;
}
