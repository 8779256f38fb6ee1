import { currentInput, toText, track } from '@render-array/core/internal';
import type { FormEvent, ReactNode } from 'react';
import { nameOf } from '../form/nativeControls';
import { useTopic } from '../form/useFieldState';
import type { HookProps } from '../theme/props';
import { useRenderContext } from '../theme/RenderArrayProvider';
import type { FileListClasses } from './FileList';
import { useModule } from './useModule';
import { useWidget } from './useWidget';

export interface ManagedFileProps extends HookProps, FileListClasses {
  input: ReactNode;
  /** Uploads without JavaScript. */
  button: ReactNode;
  /** The hidden input with the ids, and any children that the array added. */
  rest: ReactNode;
  /** How many files the field takes. */
  most: number;
}

const load = () => import('./FileList');

/** Theme hook `file_managed_file`. With an `upload` function, a file is stored as soon as it is chosen. */
export function ManagedFile({ attributes, input, button, rest, most, classNames }: ManagedFileProps) {
  const { t, options } = useRenderContext();
  const widget = useWidget();
  const { form, field } = widget ?? {};
  const idsControl = field?.children.find(({ path }) => path.endsWith('.fids'))?.control;
  const ids = useTopic(form?.store, field?.path, () =>
    toText(form && idsControl && currentInput(form.store, idsControl)),
  );
  const transfers = useTopic(
    form?.store,
    field?.path,
    () => idsControl && form?.store.memory.transfers.get(idsControl.name),
  );
  const FileList = useModule(load, !!(ids || (widget && options.upload)))?.FileList;
  const target = widget && idsControl && { ...widget, idsName: idsControl.name, most, t, upload: options.upload };
  const stored = ids.match(/\S+/g) ?? [];

  function onChangeCapture(event: FormEvent) {
    const control = event.target as HTMLInputElement;
    if (control.type !== 'file' || !target?.upload) return;
    event.stopPropagation();
    const files = [...(control.files ?? [])];
    const onLoaded = ({ addFiles }: Awaited<ReturnType<typeof load>>) => {
      control.value = '';
      target.form.handle.setInput({ [nameOf(control)]: undefined });
      addFiles(target, files);
      return true;
    };
    // If the code cannot be loaded, the file stays in its input and is posted with the form.
    track(
      target.form.store.memory,
      load().then(onLoaded, () => true),
    );
  }

  return (
    <div {...attributes} onChangeCapture={onChangeCapture}>
      {!(FileList && stored.length >= most) && input}
      {!widget && button}
      {target && FileList && (
        <FileList target={target} ids={stored} transfers={transfers ?? []} classNames={classNames} />
      )}
      {rest}
    </div>
  );
}
