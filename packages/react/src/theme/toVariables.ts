import type { TreeNode } from '@render-array/core';
import { isPhpArray } from '@render-array/core/internal';
import type { Variables } from '../provider/ThemeOptions';
import { renderNodes } from '../tree/renderNodes';

/** A copy of a hook's variables that a preprocess is free to change, with tree nodes as React nodes. */
export function toVariables(given: Record<string, unknown>): Variables {
  const variables = { ...given };
  for (const name in variables) {
    const value = variables[name];
    if (typeof value !== 'object' || value === null) continue;
    variables[name] = name.endsWith('ttributes') ? { ...value } : toReact(value);
  }
  return variables as Variables;
}

function toReact(value: unknown): unknown {
  if (!isPhpArray(value)) return value;
  if (Array.isArray(value)) return value.map(toReact);
  return value.$nodes ? renderNodes(value.$nodes as TreeNode[]) : toVariables(value);
}
