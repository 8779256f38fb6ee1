import { splitName } from '../array/paths';
import { toText } from '../array/php';
import type { Field } from '../contracts/Form';
import type { Values } from '../contracts/FormState';
import { descendants } from '../form/fields';
import { changeBaseline, changeInput, changesForValues, type Changes, type Edit } from './changeInput';
import { relatedPaths } from './fieldState';
import { followersOf } from './followers';
import type { FormHost } from './FormHost';
import { publish, track } from './FormMemory';
import { inputByName, type FormStore } from './FormStore';
import { checkEdited, checkLeft, unitOf } from './liveChecks';
import { getValues } from './values';

/** Changes controls, checks their errors again, and tells the application. Says whether anything changed. */
export function edit(host: FormHost, changes: Changes, how?: Edit, isVisitor = false): boolean {
  const given = [...changes];
  const names = changeInput(host.store, given, how);
  if (names.length === 0) return false;
  // What only follows from an edit was not visited.
  const own =
    isVisitor && host.validateOn === 'change' ? names.filter((name) => given.some(([one]) => one === name)) : [];
  checkEdited(host, names, own);
  for (const name of names) prepareFollowers(host, name, (changes) => edit(host, changes));
  host.onChange();
  return true;
}

/** Makes the controls show the values of a controlled form. The application gave them, so it is not told. */
export function receiveValues(host: FormHost, store: FormStore, values: Readonly<Values>): void {
  checkEdited(host, changeInput(store, changesForValues(store, values, getValues(store))));
}

/** Fills each empty field that follows another, as Drupal does once a page has loaded. */
export function startFollowers(host: FormHost): void {
  const { store } = host;
  for (const [source, followers] of followersOf(store)) {
    const text = toText(inputByName(store, source));
    const empty = followers.filter(({ name }) => !store.memory.typed.has(name) && inputByName(store, name) === '');
    changeBaseline(store, text ? empty.map(({ name, derive }) => [name, derive(text)] as const) : []);
    if (empty.length > 0) prepareFollowers(host, source, (changes) => changeBaseline(host.store, changes));
  }
}

/** Makes followers again once what they needed for this text has loaded, unless either was edited meanwhile. */
function prepareFollowers(host: FormHost, source: string, apply: (changes: Changes) => void): void {
  const read = (name: string) => toText(inputByName(host.store, name));
  const text = read(source);
  for (const { name, derive, prepare } of followersOf(host.store).get(source) ?? []) {
    const loading = prepare?.(text);
    if (!loading) continue;
    const rough = derive(text);
    const remake = () => read(source) === text && read(name) === rough && apply([[name, derive(text)]]);
    // If it cannot be loaded, the name stays as it is shown, and can be edited.
    track(
      host.store.memory,
      loading.then(remake, console.error).then(() => true),
    );
  }
}

/** Notes that the visitor has left a field. */
export function leave(host: FormHost, field: Field): void {
  const { memory } = host.store;
  const unit = unitOf(field);
  for (const { control } of descendants(unit)) if (control) memory.touched.add(control.name);
  publish(memory, relatedPaths(unit));
  if (host.validateOn === 'blur') checkLeft(host, unit);
}

/** Gives each control what another held, with its uploads, errors and visits. With no other, it starts afresh. */
export function moveInput(host: FormHost, moves: Readonly<Record<string, string | undefined>>): void {
  const { store } = host;
  const { memory } = store;
  const pairs = Object.entries(moves);
  const inputs = pairs.map(([to, from]) => [to, from === undefined ? undefined : inputByName(store, from)] as const);
  const uploads = [...memory.transfers.values()].flat();
  const touched = pairs.filter(([, from]) => memory.touched.has(from!));
  for (const [to] of pairs) memory.touched.delete(to);
  for (const [to] of touched) memory.touched.add(to);
  moveEntries(memory.transfers, pairs);
  const kept = new Set([...memory.transfers.values()].flat());
  for (const upload of uploads) if (!kept.has(upload)) upload.controller.abort();

  // An error is on a field, which may be a level or two above its controls.
  const keyOf = (name: string, above: number) =>
    splitName(name)
      .slice(0, -above || undefined)
      .join('][');
  const errorPairs = pairs.flatMap(([to, from]) => {
    const field = store.form.controls.get(from ?? to)?.fields[0];
    const above = field ? field.element['#parents'].length - unitOf(field).element['#parents'].length : 0;
    return [0, above].map((level) => [keyOf(to, level), from && keyOf(from, level)] as const);
  });
  moveEntries(memory.errors, errorPairs);
  memory.checks.clear();
  const hasChanged = changeInput(store, inputs).length > 0;
  publish(memory);
  if (hasChanged) host.onChange();
}

function moveEntries<T>(map: Map<string, T>, pairs: readonly (readonly [string, string | undefined])[]): void {
  const before = new Map(map);
  for (const [to] of pairs) map.delete(to);
  for (const [to, from] of pairs) if (before.has(from!)) map.set(to, before.get(from!)!);
}
