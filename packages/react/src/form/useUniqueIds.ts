import type { TreeNode } from '@render-array/core';
import { treeIds } from '@render-array/core/internal';
import { useClientLayoutEffect } from '../shared/hooks';

// Ids belong to the document, so the forms in it have to know of each other. Effects never run on a server.
const mounted = new Set<() => Set<string>>();
let copies = 1;

/** Asks for another prefix while a form that was mounted earlier has one of these ids. The first keeps Drupal's. */
export function useUniqueIds(nodes: TreeNode[], onIdsTaken: (copy: number) => void): void {
  useClientLayoutEffect(() => {
    let found: Set<string> | undefined;
    const ids = () => (found ??= treeIds(nodes));
    if ([...mounted].some((other) => [...ids()].some((id) => other().has(id)))) return onIdsTaken(++copies);
    mounted.add(ids);
    return () => void mounted.delete(ids);
  }, [nodes, onIdsTaken]);
}
