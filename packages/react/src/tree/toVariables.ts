import type { TreeNode } from '@render-array/core';
import { isPhpArray } from '@render-array/core/internal';
import type { Variables } from '../theme/ThemeOptions';
import { renderNodes } from '../tree/renderNodes';

/** A copy of a hook's variables, with tree nodes as React nodes. For a callback to change, attributes are copied too. */
export function toVariables(given: Record<string, unknown>, copiesAttributes: boolean): Variables {
  const variables = Object.assign({}, given);
  for (const name in given) {
    const value = given[name];
    if (typeof value !== 'object' || value === null) continue;
    // A site may have a field named `field_attributes`.
    if (!name.endsWith('ttributes') || Object.hasOwn(value, '$nodes'))
      variables[name] = toReact(value, copiesAttributes);
    else if (copiesAttributes) variables[name] = Object.assign({}, value);
  }
  return variables as Variables;
}

function toReact(value: unknown, copiesAttributes: boolean): unknown {
  if (!isPhpArray(value)) return value;
  if (Array.isArray(value)) return value.map((item) => toReact(item, copiesAttributes));
  return Array.isArray(value.$nodes) ? renderNodes(value.$nodes as TreeNode[]) : toVariables(value, copiesAttributes);
}
