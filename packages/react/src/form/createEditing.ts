import {
  descendants,
  edit,
  getPath,
  inputByName,
  leave,
  runAjax,
  toText,
  unitOf,
  type Changes,
  type Field,
} from '@render-array/core/internal';
import { closest } from './dom';
import { fieldAt } from './fieldAt';
import type { FormPage } from './FormPage';
import { controlOf, holdsText, restoreDefaults, type NativeControl } from './nativeControls';

const SIGNIFICANT = /[\p{L}\d]/gu;

/** What an edit and the leaving of a field set off. A native control and a widget's `setValue` both come here. */
export function createEditing(page: FormPage) {
  /** The fields that were edited and not yet left, with the tag that had focus, and the `#ajax` that waits for that. */
  const unfinished = new Map<string, { tag: Element; ajax?: string }>();
  let lastInput: InputEvent | undefined;
  /** The fields that were left while the mouse is down. An error shown now would move what is being clicked. */
  let held: Field[] | undefined;

  /** Changes controls as the visitor. `tag` is where that was done, or `null` if the answer is complete. */
  function enter(changes: Changes, field?: Field, tag?: Element | null, endsComposition = false): void {
    const given = [...changes];
    const event = lastInput?.eventPhase ? lastInput : undefined;
    const source = tag === undefined ? ((event?.target as Element | undefined) ?? document.activeElement) : tag;
    const how = event?.isComposing
      ? undefined
      : { isDeleting: event?.inputType?.startsWith('delete'), endsComposition };
    const home = fieldAt(page, source);
    // One field's widget may set another field, which nobody is then in.
    const isHere =
      !!field && !!source && source !== document.body && (!home || unitOf(home).path === unitOf(field).path);
    if (!edit(page, given, how, isHere || !home) || !field) return;
    if (isHere && given.length === 1) keepCaret(source, given[0]![1], inputByName(page.store, given[0]![0]));

    const ajax = ajaxField(field, given);
    const waits = isHere && ajax && waitsForLeaving(ajax, source);
    if (isHere) unfinished.set(field.path, { tag: source, ajax: waits ? ajax.path : undefined });
    if (ajax && !waits) void runAjax(page, ajax);
  }

  /** Ends the visit to a field: it counts as touched, and its `#ajax` runs if that waited. */
  function finish(path: string, isChecked = true): void {
    const { fields } = page.store.form;
    const [field, ajax] = [fields.get(path), fields.get(unfinished.get(path)?.ajax ?? '#')];
    unfinished.delete(path);
    if (field && isChecked && held) held.push(field);
    else if (field && isChecked) leave(page, field);
    if (ajax) void runAjax(page, ajax);
  }

  function onFocusOut({ target, relatedTarget }: FocusEvent): void {
    const [from, to] = [fieldAt(page, target), fieldAt(page, relatedTarget)];
    const paths = [...unfinished].flatMap(([path, { tag }]) => (tag === target ? path : []));
    for (const path of new Set(from ? [...paths, from.path] : paths)) {
      const field = page.store.form.fields.get(path);
      finish(path, !field || !to || unitOf(field) !== unitOf(to));
    }
  }

  function onMouse({ type, target }: Event): void {
    const left = held ?? [];
    // The list of a select keeps the end of its click to itself.
    held = type === 'mousedown' && !closest(target, 'select') ? [] : undefined;
    for (const field of left) leave(page, field);
  }

  function onCompositionEnd({ target }: Event): void {
    const path = [...unfinished].find(([, { tag }]) => tag === target)?.[0];
    const field = page.store.form.fields.get(path ?? '#');
    if (!field?.control) return;
    const native = target as NativeControl;
    const isNative = !!native.name && controlOf(page.store, native) === field.control;
    const { name } = field.control;
    enter([[name, isNative ? native.value : inputByName(page.store, name)]], field, native, true);
  }

  /** Widgets print what they like, and a form may have no tag, so these events are heard at the top of the page. */
  function listen(): () => void {
    const root = page.tag ? Node.prototype.getRootNode.call(page.tag) : document;
    // A download or a `mailto:` link only seems to leave the page, and the visitor's next move shows that.
    const undos: (() => void)[] = [];
    const onLeavePage = () => undos.push(restoreDefaults(page.store, page.controls()));
    const onStay = () => undos.splice(0).forEach((undo) => undo());
    const listeners = [
      [root, 'input', (event: Event) => (lastInput = event as InputEvent)],
      [root, 'focusout', onFocusOut],
      [root, 'compositionend', onCompositionEnd],
      ...['mousedown', 'mouseup', 'dragend', 'contextmenu', 'keydown'].map((type) => [root, type, onMouse]),
      [root, 'mousedown', onStay],
      [root, 'keydown', onStay],
      [window, 'beforeunload', onLeavePage],
      [window, 'pagehide', onLeavePage],
    ] as [EventTarget, string, EventListener][];
    for (const [target, type, listener] of listeners) target.addEventListener(type, listener, true);
    return () => listeners.forEach(([target, type, listener]) => target.removeEventListener(type, listener, true));
  }

  return { enter, finish, listen };
}

/** The field whose `#ajax` an edit calls: the edited one, or else the part of it that was chosen or changed. */
function ajaxField(field: Field, changes: (readonly [string, unknown])[]): Field | undefined {
  if (field.element['#ajax']) return field;
  const inputs = new Map(changes);
  return [...descendants(field)].find(({ element, control, definition }) => {
    if (!element['#ajax'] || !control || !inputs.has(control.name)) return false;
    return definition?.control !== 'radio' || inputs.get(control.name) === toText(element['#return_value']);
  });
}

/** Typing calls `#ajax` when the field is left, as in Drupal. A choice calls it at once. */
function waitsForLeaving({ element, definition }: Field, tag: Element): boolean {
  const event = toText(getPath(element, ['#ajax', 'event']));
  if (/\b(?:input|keyup)\b/.test(event)) return false;
  if (/^(?:blur|focusout)$/.test(event)) return true;
  const native = closest(tag, 'input, textarea') as NativeControl | undefined;
  const isTyping = native ? holdsText(native) : !!closest(tag, '[contenteditable]');
  return isTyping && !definition?.control && !element['#options'];
}

/** Shows text that `#on_input` rewrote, and leaves the caret after the same letter or digit. */
function keepCaret(tag: Element, typed: unknown, text: unknown): void {
  const control = tag as HTMLInputElement;
  if (control.value !== typed || typeof text !== 'string' || text === typed || control.selectionStart == null) return;
  const before = control.value.slice(0, control.selectionStart);
  const last = [...text.matchAll(SIGNIFICANT)][(before.match(SIGNIFICANT)?.length ?? 0) - 1];
  const caret = before === typed ? text.length : (last?.index ?? -1) + 1;
  control.value = text;
  control.setSelectionRange(caret, caret);
}
