import { childKeys } from '../../array/children';
import { getPath } from '../../array/paths';
import { toText, type PhpMap } from '../../array/php';
import { copyRoot } from '../../array/copyRoot';
import { findCallback } from '../../context/callbacks';
import type { Field } from '../../contracts/Form';
import type { AjaxCallback } from '../../contracts/Submitted';
import { readAttributes } from '../../markup/readAttributes';
import { tokenize } from '../../markup/tokenize';
import type { Request } from '../FormHost';
import { publish } from '../FormMemory';
import type { FormStore } from '../FormStore';
import { getValues } from '../values';

export function ajaxCallback({ context }: FormStore, { element }: Field): AjaxCallback | undefined {
  return findCallback(getPath(element, ['#ajax', 'callback']), context.options) as AjaxCallback | undefined;
}

export function ajaxTarget({ element }: Field): string {
  return toText(getPath(element, ['#ajax', 'wrapper']));
}

/** Calls a field's `#ajax` callback, and builds the form again with its reply. */
export async function callAjax({ host, field, verdict, signal, getFormData, getValues }: Request): Promise<void> {
  const { form, context, memory } = host.store;
  const storage = verdict?.posted?.formState.storage ?? { ...(memory.build?.storage ?? form.options.storage) };
  const trigger = (field!.owner ?? field!).element['#array_parents'].join('.');
  const formData = getFormData();
  const reply = await ajaxCallback(host.store, field!)?.({ values: getValues(), trigger, formData, storage, signal });
  if (signal.aborted) return;
  const { store } = host;
  const array = reply && copyRoot(reply, context.limits);
  rebuild(store, storage, array ? placeReply(store, ajaxTarget(field!), array) : undefined);
}

/** Asks for the form to be built again, with what its callbacks kept and perhaps one part replaced. */
export function rebuild(store: FormStore, storage: PhpMap, replacement?: [path: string, array: PhpMap]): void {
  const { memory } = store;
  const last = memory.build?.rebuild;
  const isInside = (path: string) =>
    replacement && (replacement[0] === '' || `${path}.`.startsWith(`${replacement[0]}.`));
  const kept = [...(last?.replacements ?? [])].filter(([path]) => !isInside(path));
  const replacements = new Map(replacement ? [...kept, replacement] : kept);
  memory.build = {
    ...memory.build,
    storage,
    rebuild: { values: { ...last?.values, ...getValues(store) }, replacements },
  };
  publish(memory, []);
}

function placeReply({ form }: FormStore, wrapper: string, reply: PhpMap): [string, PhpMap] {
  const target =
    wrapper && reply['#type'] !== 'form' ? [...form.fields.values()].find((field) => hasId(field, wrapper)) : form.root;
  if (!target) throw new Error(`#ajax.wrapper is "${wrapper}", and no element of the form has that id.`);
  if (target !== form.root) return [target.path, reply];
  // Bare fields stay inside the form that asked for them.
  const source = (form.options.rebuild?.replacements.get('') ?? form.source) as PhpMap;
  const children = new Set(childKeys(source));
  const properties = Object.entries(source).filter(
    ([key]) => !children.has(key) && !/^#(?:key_order|processed|sorted)$/.test(key),
  );
  return ['', reply['#type'] === 'form' ? reply : { ...Object.fromEntries(properties), ...reply }];
}

function hasId({ element }: Field, id: string): boolean {
  const inPrefix = [...tokenize(toText(element['#prefix']))].map((tag) =>
    typeof tag === 'string' ? '' : tag.attributes,
  );
  const all = [element['#attributes'], element['#wrapper_attributes'], ...inPrefix];
  return element['#id'] === id || all.some((attributes) => readAttributes(attributes).id === id);
}
