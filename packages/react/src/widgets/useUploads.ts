import { checkFile, currentInput, getPath, toText, type Field } from '@render-array/core/internal';
import { useEffect, useState } from 'react';
import type { FormScope } from '../form/FormContext';
import { useTopic } from '../form/useFieldState';
import { useRenderContext } from '../provider/RenderArrayProvider';

/** A file that is on its way, or that failed. */
export interface Transfer {
  key: number;
  file: File;
  progress?: number;
  error?: string;
  canRetry?: boolean;
  controller: AbortController;
}

/** The stored files of a `managed_file`, and the uploads that will join them. */
export function useUploads(widget: { form: FormScope; field: Field } | undefined, most: number) {
  const { t, options } = useRenderContext();
  const [transfers, setTransfers] = useState<Transfer[]>([]);
  const store = widget?.form.store;
  const partOf = (key: string) =>
    widget?.field.children.find(({ element }) => element['#array_parents'].at(-1) === key)?.control;
  const idsName = partOf('fids')?.name ?? '';
  const readIds = () => toText(widget?.form.handle.getInput(idsName)).split(' ').filter(Boolean);
  const ids = useTopic(store, widget?.field.path, () =>
    store && partOf('fids') ? toText(currentInput(store, partOf('fids')!)) : '',
  );

  const resets = useTopic(store, widget?.field.path, () => store?.memory.resets);
  useEffect(
    () => setTransfers((all) => (all.length === 0 ? all : (all.forEach(({ controller }) => controller.abort()), []))),
    [resets],
  );

  const update = (key: number, change?: Partial<Transfer>) =>
    setTransfers((all) =>
      all.flatMap((transfer) => (transfer.key !== key ? transfer : change ? { ...transfer, ...change } : [])),
    );

  async function send({ key, file, controller: { signal } }: Transfer): Promise<boolean> {
    const { form, field } = widget!;
    update(key, { error: undefined, progress: undefined });
    try {
      const id = String(
        await options.upload!(file, {
          element: field.element,
          signal,
          onProgress: (progress) => update(key, { progress }),
        }),
      );
      if (signal.aborted) return true;
      form.store.memory.fileNames.set(id, file.name);
      form.edit([[idsName, [...readIds(), id].join(' ')]], field);
      update(key);
      return true;
    } catch (error) {
      const reason = error instanceof Error ? error.message : '';
      update(key, {
        error: t('file_failed', '@name could not be uploaded. @reason', { name: file.name, reason }).trim(),
        canRetry: true,
      });
      return false;
    }
  }

  function start(transfer: Transfer): void {
    const { tasks } = store!.memory;
    // A cancelled upload must not hold up a submit, even if its function ignores the signal.
    const cancelled = new Promise<boolean>((resolve) =>
      transfer.controller.signal.addEventListener('abort', () => resolve(true)),
    );
    const task = Promise.race([send(transfer), cancelled]).finally(() => tasks.delete(task));
    tasks.add(task);
  }

  function add(files: File[]): void {
    let room = most - readIds().length - transfers.filter(({ error }) => !error).length;
    const added = files.map((file): Transfer => {
      const tooMany = t('file_full', '@name was not added. This field takes @max.', { name: file.name, max: most });
      const error = checkFile(file, widget!.field.element, t)?.message ?? (room-- > 0 ? undefined : tooMany);
      return { key: Math.random(), file, error, controller: new AbortController() };
    });
    setTransfers((all) => [...all.filter(({ error, canRetry }) => !error || (canRetry && most > 1)), ...added]);
    // The input's own files would be posted beside their ids.
    widget!.form.edit([[partOf('upload')!.name, undefined]]);
    for (const transfer of added) if (!transfer.error) start(transfer);
  }

  const nameOf = (id: string) =>
    store?.memory.fileNames.get(id) ??
    (toText(getPath(widget?.field.element, ['#files', id, 'name'])) || t('file_unnamed', 'File @id', { id }));
  return {
    files: ids
      .split(' ')
      .filter(Boolean)
      .map((id) => ({ id, name: nameOf(id) })),
    transfers,
    add,
    retry: start,
    cancel: (transfer: Transfer) => (transfer.controller.abort(), update(transfer.key)),
    remove: (gone: string[]) =>
      widget!.form.edit(
        [
          [
            idsName,
            readIds()
              .filter((id) => !gone.includes(id))
              .join(' '),
          ],
        ],
        widget!.field,
      ),
  };
}
