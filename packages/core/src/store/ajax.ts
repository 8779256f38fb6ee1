import { childKeys } from '../array/children';
import { copyArray } from '../array/copyArray';
import { getPath } from '../array/paths';
import { toText, type PhpMap } from '../array/php';
import { readRoot } from '../array/readRoot';
import { findCallback } from '../context/callbacks';
import type { Field } from '../contracts/Form';
import type { AjaxCallback } from '../contracts/Submitted';
import { readAttributes } from '../markup/readAttributes';
import { tokenize } from '../markup/tokenize';
import { publish } from './FormMemory';
import type { FormStore } from './FormStore';
import { reportThrown } from './submit';
import { getValues } from './values';

export function ajaxCallback({ context }: FormStore, { element }: Field): AjaxCallback | undefined {
  return findCallback(getPath(element, ['#ajax', 'callback']), context.options) as AjaxCallback | undefined;
}

/** Calls a field's `#ajax` callback. A later call for the same wrapper makes this one stale. */
export async function runAjax(store: FormStore, field: Field, formData: () => FormData, given?: PhpMap): Promise<void> {
  const { memory, context } = store;
  const callback = ajaxCallback(store, field);
  const wrapper = toText(getPath(field.element, ['#ajax', 'wrapper']));
  const storage = given ?? { ...store.form.options.storage };
  const controller = new AbortController();
  const { signal } = controller;
  const stale = memory.calls.get(wrapper);
  stale?.controller.abort();
  memory.calls.set(wrapper, { path: field.path, controller });
  memory.errors.delete('');
  publish(memory, [field.path, stale?.path ?? field.path]);
  try {
    const trigger = (field.owner ?? field).element['#array_parents'].join('.');
    const reply = await callback?.({ values: getValues(store), trigger, formData: formData(), storage, signal });
    if (signal.aborted) return;
    rebuild(store, storage, reply ? placeReply(store, wrapper, readRoot(copyArray(reply, context.limits))) : undefined);
  } catch (error) {
    if (signal.aborted) return;
    reportThrown(store, error, 'ajax_failed', 'The form could not be updated. Your answers are still here; try again.');
  }
  memory.calls.delete(wrapper);
  publish(memory, [field.path]);
}

/** Asks for the form to be built again, with what its callbacks kept and perhaps one part replaced. */
export function rebuild(store: FormStore, storage: PhpMap, replacement?: [path: string, array: PhpMap]): void {
  const { memory } = store;
  const last = memory.build?.rebuild;
  const isInside = (path: string) =>
    replacement && (replacement[0] === '' || `${path}.`.startsWith(`${replacement[0]}.`));
  const kept = [...(last?.replacements ?? [])].filter(([path]) => !isInside(path));
  const replacements = new Map(replacement ? [...kept, replacement] : kept);
  memory.build = { storage, rebuild: { values: { ...last?.values, ...getValues(store) }, replacements } };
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
