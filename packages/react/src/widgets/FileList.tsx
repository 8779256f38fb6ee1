import { getPath, toText, type Transfer } from '@render-array/core/internal';
import { useEffect, useRef, useState } from 'react';
import { useFieldState } from '../form/useFieldState';
import { cx } from '../theme/Attributes';
import type { PartClasses } from '../theme/props';
import { cancelUpload, removeFiles, startUpload, type UploadTarget } from './uploads';

export { addFiles } from './uploads';

export type FileListClasses = PartClasses<'file' | 'button'>;

interface FileListProps extends FileListClasses {
  target: UploadTarget;
  ids: string[];
  transfers: Transfer[];
}

/** The stored files of a `managed_file`, and the uploads that will join them. */
export function FileList({ target, ids, transfers, classNames = {} }: FileListProps) {
  const { form, field, most, t } = target;
  const disabled = !!useFieldState(form.store, field).disabled || !field.element['#takes_input'];
  const [selected, setSelected] = useState<string[]>([]);
  const row = { className: cx('file', classNames.file) };
  const button = { type: 'button', className: cx('button', classNames.button) } as const;
  const nameOf = (id: string) =>
    form.store.memory.fileNames.get(id) ??
    (toText(getPath(field.element, ['#files', id, 'name'])) || t('file_unnamed', 'File @id', { id }));

  // The input and the buttons take each other's place, and focus should not fall to the page.
  const [root, isInUse] = [useRef<HTMLDivElement>(null), useRef(transfers.length > 0)];
  useEffect(() => {
    if (!isInUse.current || document.activeElement !== document.body) return;
    root.current?.parentElement
      ?.querySelector<HTMLElement>('input[type="file"], button')
      ?.focus({ preventScroll: true });
  }, [root, isInUse, ids.length, transfers.length]);

  return (
    <div ref={root} data-ra-fields="" onClick={() => (isInUse.current = true)}>
      {ids.map((id) => {
        const [name, isSelected] = [nameOf(id), selected.includes(id)];
        const toggle = () => setSelected(isSelected ? selected.filter((other) => other !== id) : [...selected, id]);
        const box = {
          name: `${field.element['#name']}[file_${id}][selected]`,
          value: '1',
          checked: isSelected,
          disabled,
        };
        const isBatch = isSelected && selected.length > 1;
        return (
          <div key={id} {...row}>
            {most > 1 ? (
              <label className="option">
                <input type="checkbox" {...box} onChange={toggle} /> {name}
              </label>
            ) : (
              <span>{name}</span>
            )}{' '}
            <button
              {...button}
              disabled={disabled}
              aria-label={isBatch ? undefined : t('file_remove_named', 'Remove @name', { name })}
              onClick={() => (removeFiles(target, isBatch ? selected : [id]), setSelected([]))}
            >
              {isBatch ? t('file_remove_selected', 'Remove selected') : t('file_remove', 'Remove')}
            </button>
          </div>
        );
      })}
      {transfers.map((transfer) => (
        <div key={transfer.key} {...row}>
          {transfer.error ? (
            <span role="alert" className="form-item--error-message">
              {transfer.error}
            </span>
          ) : (
            <progress
              value={transfer.progress}
              aria-label={t('file_uploading', 'Uploading @name', { name: transfer.file.name })}
            />
          )}{' '}
          {transfer.error && transfer.canRetry && ids.length < most && (
            <button {...button} onClick={() => startUpload(target, transfer)}>
              {t('file_retry', 'Try again')}
            </button>
          )}{' '}
          <button {...button} onClick={() => cancelUpload(target, transfer)}>
            {t('file_cancel', 'Cancel')}
          </button>
        </div>
      ))}
    </div>
  );
}
