import type { Translate, Upload } from '@render-array/core';
import { checkFile, publish, toText, track, type Transfer } from '@render-array/core/internal';
import type { Widget } from './useWidget';

/** The `managed_file` that files are added to. Its uploads live in the form's memory, so they outlast the widget. */
export interface UploadTarget extends Widget {
  /** The name of the hidden control with the ids. */
  idsName: string;
  most: number;
  t: Translate;
  upload: Upload | undefined;
}

/** Checks each file, and uploads those that pass and fit. */
export function addFiles(target: UploadTarget, files: File[]): void {
  const { field, most, t } = target;
  const present = transfersOf(target);
  let room = most - idsOf(target).length - present.filter(({ error }) => !error).length;
  const added = files.map((file): Transfer => {
    const tooMany = t('file_full', '@name was not added. This field takes @max.', { name: file.name, max: most });
    const error = checkFile(file, field.element, t)?.message ?? (room-- > 0 ? undefined : tooMany);
    return { key: Math.random(), file, error, controller: new AbortController() };
  });
  setTransfers(target, [...present.filter(({ error, canRetry }) => !error || (canRetry && most > 1)), ...added]);
  for (const transfer of added) if (!transfer.error) startUpload(target, transfer);
}

export function startUpload(target: UploadTarget, transfer: Transfer): void {
  // A cancelled upload must not hold up a submit, even if its function ignores the signal.
  const cancelled = new Promise<boolean>((resolve) =>
    transfer.controller.signal.addEventListener('abort', () => resolve(true)),
  );
  track(target.form.store.memory, Promise.race([send(target, transfer), cancelled]));
}

export function cancelUpload(target: UploadTarget, { key, controller }: Transfer): void {
  controller.abort();
  update(target, key);
}

export function removeFiles(target: UploadTarget, ids: string[]): void {
  setIds(
    target,
    idsOf(target).filter((id) => !ids.includes(id)),
  );
}

async function send(given: UploadTarget, { key, file, controller: { signal } }: Transfer): Promise<boolean> {
  const { form, field, t, upload } = given;
  const target = () => follow(given, key);
  update(given, key, { error: undefined, progress: undefined });
  try {
    const onProgress = (progress: number) => update(target(), key, { progress });
    const id = String(await upload!(file, { element: field.element, signal, onProgress }));
    if (signal.aborted) return true;
    form.store.memory.fileNames.set(id, file.name);
    setIds(target(), [...idsOf(target()), id]);
    update(target(), key);
    return true;
  } catch (thrown) {
    const reason = thrown instanceof Error ? thrown.message : '';
    const error = t('file_failed', '@name could not be uploaded. @reason', { name: file.name, reason }).trim();
    update(target(), key, { error, canRetry: true });
    return false;
  }
}

/** Where an upload belongs now. Its row may have moved since it began. */
function follow(target: UploadTarget, key: number): UploadTarget {
  const { form, memory } = target.form.page.store;
  const home = [...memory.transfers].find(([, transfers]) => transfers.some((transfer) => transfer.key === key));
  const idsName = home?.[0] ?? target.idsName;
  return { ...target, idsName, field: form.controls.get(idsName)?.fields[0]?.parent ?? target.field };
}

function idsOf({ form, idsName }: UploadTarget): string[] {
  return toText(form.handle.getInput(idsName)).match(/\S+/g) ?? [];
}

function setIds({ form, field, idsName }: UploadTarget, ids: string[]): void {
  form.enter([[idsName, ids.join(' ')]], field, null);
}

function transfersOf({ form, idsName }: UploadTarget): Transfer[] {
  return form.store.memory.transfers.get(idsName) ?? [];
}

function setTransfers({ form, field, idsName }: UploadTarget, transfers: Transfer[]): void {
  form.store.memory.transfers.set(idsName, transfers);
  publish(form.store.memory, [field.path]);
}

/** Changes a transfer, or without a change drops it. */
function update(target: UploadTarget, key: number, change?: Partial<Transfer>): void {
  setTransfers(
    target,
    transfersOf(target).flatMap((one) => (one.key !== key ? one : change ? { ...one, ...change } : [])),
  );
}
