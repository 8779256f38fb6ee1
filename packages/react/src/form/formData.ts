import { literalText, postedEntries, toText, type Field } from '@render-array/core/internal';
import type { FormPage } from './FormPage';
import { nameOf, namesakes } from './nativeControls';

type Entry = readonly [name: string, value: FormDataEntryValue];

/** What a browser would post if every widget were a native control. */
export function readFormData(page: FormPage, button?: Field): FormData {
  const { tag } = page;
  const native = page.submitter as HTMLButtonElement | undefined;
  const isNative = !!native?.name && !native.disabled && native.form === tag && /^(?:submit|image)$/.test(native.type);
  const isPressed = button ? native?.dataset.raTrigger === button.path : !native?.dataset.raTrigger;
  const submitter = isNative && isPressed && page.store.memory.pending ? native : undefined;
  const formData = tag ? new FormData(tag, submitter) : new FormData();
  completeFormData(formData, page, submitter ? undefined : button);
  return formData;
}

/** Puts the store's word in place of the page's where they differ, and adds what has no native control, in order. */
export function completeFormData(formData: FormData, page: FormPage, button?: Field): void {
  const { store } = page;
  // A name that would hide a member of the form is printed after a space.
  const hasSpaces = [...formData.keys()].some((name) => name[0] === ' ');
  const onPage = [...formData].map(([name, value]): Entry => [name.trimStart(), value]);
  const [posted, natives] = [groupBy(onPage, ([name]) => nameOf({ name })), groupBy(page.controls(), nameOf)];
  const held = new Map<string, Entry[]>();
  for (const [name, controls] of namesakes(store)) {
    const entries = controls.flatMap((control) => postedEntries(store, control));
    const tags = natives.get(name) ?? [];
    const isFile = controls[0]!.fields[0]!.definition?.control === 'file';
    // Markup may add controls to a list, and may disable those that stand in it.
    const isPageRight =
      (tags.length > controls.flatMap(({ fields }) => fields).length && !page.widgets.has(name)) ||
      (tags.length > 0 && tags.every((tag) => tag.matches(':disabled'))) ||
      (isFile && entries.length === 0 && !page.widgets.has(name)) ||
      isSame(entries, posted.get(name) ?? []);
    if (!isPageRight) held.set(name, entries);
  }
  if (held.size === 0 && !button && !hasSpaces) return;

  // Each that is missing follows the last field before it that the page has.
  const [first, after, seen] = [[] as Entry[], new Map<Entry, Entry[]>(), new Set<string>()];
  let place = first;
  for (const field of store.form.fields.values()) {
    if (field === button) place.push(...buttonEntries(button));
    const name = nameOf({ name: toText(field.element['#name']) });
    if (!(field.control ?? field.definition?.control === 'button') || seen.has(name)) continue;
    seen.add(name);
    const last = posted.get(name)?.at(-1);
    if (last) after.set(last, (place = []));
    place.push(...(held.get(name) ?? []));
  }
  // A widget that holds a map may print a control for each of its keys.
  const replaced = new Set([...held.values()].flat().map(([name]) => name));
  const entries = onPage.flatMap((entry) => {
    const added = after.get(entry) ?? [];
    return held.has(nameOf({ name: entry[0] })) || replaced.has(entry[0]) ? added : [entry, ...added];
  });
  for (const name of new Set(formData.keys())) formData.delete(name);
  for (const [name, value] of [...first, ...entries]) formData.append(name, value);
}

function buttonEntries({ element }: Field): Entry[] {
  const [name, { type, value }] = [toText(element['#name']), element['#attributes']];
  if (!name) return [];
  if (type === 'image') return ['x', 'y'].map((axis) => [`${name}.${axis}`, '0']);
  return [[name, literalText(value ?? element['#value'])]];
}

function isSame(first: readonly Entry[], second: readonly Entry[]): boolean {
  return (
    first.length === second.length && first.every((entry, at) => entry.every((part, i) => part === second[at]![i]))
  );
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))!).push(item);
  return groups;
}
