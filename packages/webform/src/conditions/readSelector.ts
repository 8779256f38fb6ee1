import type { Field } from '../model/Model';
import { listOptions } from '../options/listOptions';

/** The control that a condition looks at. */
export interface Target {
  field: Field;
  /** The rest of the control's name: `['radios']` for `pay[radios]`. */
  path: string[];
  /** Whether the name ends in `[]`, as that of a multiple select does. */
  isList: boolean;
}

/** Finds the control that a selector such as `:input[name="pay[radios]"]` or `#edit-pay` means. */
export function readSelector(selector: string, fields: Map<string, Field>): Target | undefined {
  const name = attribute(selector, 'name');
  if (name === undefined) {
    const id = /(?:#|data-drupal-selector=["']?)edit-([\w-]+)/.exec(selector)?.[1];
    const field = fields.get(id?.replaceAll('-', '_') ?? '');
    return field && { field, path: [], isList: false };
  }

  const segments = name.split(/\]?\[|\]$/).filter((segment) => segment !== '');
  const [key = '', ...path] = segments[0] === 'files' && fields.has(segments[1] ?? '') ? segments.slice(1) : segments;
  const field = fields.get(key);
  // An option's key may have brackets of its own.
  const last = listOptions(field?.properties['#options']).find(
    ({ value }) => /[[\]]/.test(value) && name.endsWith(`[${value}]`),
  );
  if (field && last)
    return { field, path: [...(field.type.endsWith('_other') ? path.slice(0, 1) : []), last.value], isList: false };
  const option = attribute(selector, 'value');
  if (option !== undefined && path.at(-1) !== option) path.push(option);
  return field && { field, path: path.filter((segment) => segment !== 'fids'), isList: name.endsWith('[]') };
}

function attribute(selector: string, name: string): string | undefined {
  // Webform writes an option's key into a selector as it is, quotes and all, so the last quote is the one before `]`.
  const match = new RegExp(`\\[\\s*${name}\\s*\\^?=\\s*(?:(["'])(.*?)\\1\\s*](?!]|["'])|([\\w-]+)\\s*])`).exec(
    selector,
  );
  return (match?.[2] ?? match?.[3])?.replace(/\\(["'[\]])/g, '$1');
}
