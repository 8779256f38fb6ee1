import type { TreeNode } from '@render-array/core';
import type { ReactNode } from 'react';
import { renderNodes } from './renderNodes';

const SIZE = 16;

/**
 * Renders a form's children as nested lists, since React visits every sibling of a field that changes. `batchOf`
 * remembers each key's batch, so that a field keeps its DOM when others come and go.
 */
export function renderInBatches(nodes: readonly TreeNode[], batchOf: Map<string, number>): ReactNode {
  const groups: TreeNode[][][] = [];
  const isFirst = batchOf.size === 0;
  let batch = 0;
  for (const [index, node] of nodes.entries()) {
    if (typeof node !== 'string') {
      batch = isFirst ? Math.floor(index / SIZE) : Math.max(batch, batchOf.get(node.key) ?? 0);
      batchOf.set(node.key, batch);
    }
    ((groups[Math.floor(batch / SIZE)] ??= [])[batch % SIZE] ??= []).push(node);
  }
  return groups.map((batches) => batches.map(renderNodes));
}
