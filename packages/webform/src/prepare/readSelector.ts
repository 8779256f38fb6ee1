import type { Target } from '../model/Answers';
import type { Field, WebformElement } from '../model/Model';
import { isBeside } from '../model/tree';
import { listOptions } from '../options/listOptions';

const NOT = /:not\(([^()]*)\)/g;

/** Finds the control that a selector such as `:input[name="pay[radios]"]` or `#edit-pay` means to an element. */
export function readSelector(selector: string, owner: WebformElement, fields: Map<string, Field>): Target | undefined {
  const found = findControl(selector.replace(NOT, ''), fields);
  if (!found) return undefined;
  const { field, path, isList } = found;
  const except = [...selector.matchAll(NOT)].flatMap(([, inner = '']) =>
    inner.split(/(?<=]),/).flatMap((part) => attribute(part, 'value') ?? findControl(part, fields)?.path.at(-1) ?? []),
  );
  return { field, path, except, isLiveList: isList && isBeside(field, owner) };
}

function findControl(selector: string, fields: Map<string, Field>) {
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
  const options = path.length > 0 ? listOptions(field?.properties['#options']) : [];
  const last = options.find(({ value }) => /[[\]]/.test(value) && name.endsWith(`[${value}]`));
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
