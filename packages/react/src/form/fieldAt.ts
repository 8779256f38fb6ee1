import type { Field, FormStore } from '@render-array/core/internal';
import { closest, idOf } from './dom';
import type { FormPage } from './FormPage';
import { controlOf, type NativeControl } from './nativeControls';

const byId = new WeakMap<FormStore, Map<string, Field>>();

/** The field that something on the page belongs to: by its name, or else by the id of itself or of what it is in. */
export function fieldAt(page: FormPage, target: EventTarget | null): Field | undefined {
  const { store, tag } = page;
  const native = closest(target, '[name]:is(input, select, textarea)') as NativeControl | undefined;
  const isOurs = native && (tag ? native.form === tag : page.controls().includes(native));
  const fields = isOurs ? controlOf(store, native)?.fields : undefined;
  if (fields) return fields.find((field) => idOf(store, field) === native!.id) ?? fields[0];

  let ids = byId.get(store);
  if (!ids) {
    const inputs = [...store.form.fields.values()].filter(
      (field) => field.owner && field.definition?.control !== 'button',
    );
    byId.set(store, (ids = new Map(inputs.map((field) => [idOf(store, field), field]))));
  }
  for (let outer = closest(target, '[id]:not(form)'); outer; outer = closest(outer.parentElement, '[id]:not(form)'))
    if (ids.has(outer.id)) return ids.get(outer.id);
  return undefined;
}
