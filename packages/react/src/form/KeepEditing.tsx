import type { Changes, FormStore } from '@render-array/core/internal';
import { Component, type ReactNode } from 'react';
import { isEdited, nameOf, unseenEdits, type NativeControl } from './nativeControls';

interface KeepEditingProps {
  store: FormStore;
  controls: () => NativeControl[];
  restore: (changes: Changes) => void;
  children: ReactNode;
}

interface Snapshot {
  unseen: Map<string, unknown>;
  focus?: { control: NativeControl; index: number; start?: number | null; end?: number | null };
}

const TEXT = /^(?:text|textarea|email|password|search|tel|url)$/;

/**
 * Carries focus, the caret and silently filled text over a change of the array or of its components, which may give a
 * field a new DOM node. Only a class can look at the DOM just before React changes it.
 */
export class KeepEditing extends Component<KeepEditingProps> {
  override getSnapshotBeforeUpdate({ store }: KeepEditingProps): Snapshot {
    const controls = this.props.controls();
    // React keeps a text control's `value` attribute in step, so one that differs was written by something else.
    const edited = controls.filter((control) => TEXT.test(control.type) && isEdited(control));
    const unseen = unseenEdits(
      store,
      edited.map((control) => [control, control.value] as const),
    );
    const index = controls.findIndex((control) => control === control.ownerDocument.activeElement);
    const control = controls[index] as HTMLInputElement | undefined;
    return { unseen, focus: control && { control, index, start: control.selectionStart, end: control.selectionEnd } };
  }

  override componentDidUpdate(_props: KeepEditingProps, _state: unknown, { unseen, focus }: Snapshot): void {
    if (unseen.size > 0) this.props.restore(unseen);
    if (!focus || focus.control.isConnected) return;
    const { control, index, start, end } = focus;
    const { activeElement, body } = control.ownerDocument;
    if (activeElement && activeElement !== body) return;
    const controls = this.props.controls();
    const isChoice = !TEXT.test(control.type) && /^(?:radio|submit)$/.test(control.type);
    const same = controls.find(
      (other) => nameOf(other) === nameOf(control) && (!isChoice || other.value === control.value),
    );
    // When the control is gone for good, as after a step, the one in its place is better than the top of the page.
    const visible = (other: NativeControl) => other.type !== 'hidden' && !other.disabled && !other.closest('[hidden]');
    const next = same ?? (isChoice ? controls.find(visible) : controls.slice(index).find(visible));
    next?.focus();
    if (same && typeof start === 'number' && 'setSelectionRange' in same && same.type === control.type)
      same.setSelectionRange(start, end ?? start);
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
