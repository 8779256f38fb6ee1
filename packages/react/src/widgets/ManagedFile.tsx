import { useRef, useState, type FormEvent, type ReactNode } from 'react';
import type { HookProps, PartClasses } from '../components/props';
import { useFieldState } from '../form/useFieldState';
import { useClientLayoutEffect } from '../hooks';
import { useRenderContext } from '../provider/RenderArrayProvider';
import { cx } from '../theme/Attributes';
import { useUploads } from './useUploads';
import { useWidget } from './useWidget';

export interface ManagedFileProps extends HookProps, PartClasses<'file' | 'button'> {
  input: ReactNode;
  /** Uploads without JavaScript. */
  button: ReactNode;
  /** The hidden input with the ids, and any children that the array added. */
  rest: ReactNode;
  /** How many files the field takes. */
  most: number;
}

/** Theme hook `file_managed_file`. With an `upload` function, a file is stored as soon as it is chosen. */
export function ManagedFile({ attributes, input, button, rest, most, element, classNames = {} }: ManagedFileProps) {
  const { t, options } = useRenderContext();
  const widget = useWidget();
  const { files, transfers, add, retry, cancel, remove } = useUploads(widget, most);
  const state = useFieldState(widget?.form.store, widget?.field);
  const [selected, setSelected] = useState<string[]>([]);
  const [fileClass, buttonClass] = [cx('file', classNames.file), cx('button', classNames.button)];
  const isFull = files.length >= most;
  const disabled = !!state.disabled || !element?.['#takes_input'];

  // The input and the Remove button take each other's place, and focus should not fall to the page.
  const [root, hadFocus] = [useRef<HTMLDivElement>(null), useRef(false)];
  useClientLayoutEffect(() => {
    if (hadFocus.current && document.activeElement === document.body)
      root.current?.querySelector<HTMLElement>('input[type="file"], button')?.focus();
  }, [files.length, transfers.length]);

  function onChangeCapture(event: FormEvent) {
    const target = event.target as HTMLInputElement;
    if (target.type !== 'file' || !widget || !options.upload) return;
    event.stopPropagation();
    add([...(target.files ?? [])]);
    target.value = '';
  }

  return (
    <div
      {...attributes}
      ref={root}
      onChangeCapture={onChangeCapture}
      onFocus={() => (hadFocus.current = true)}
      onBlur={({ relatedTarget }) => (hadFocus.current &&= !relatedTarget)}
    >
      {!isFull && input}
      {!widget && button}
      {files.map(({ id, name }) => (
        <div key={id} className={fileClass}>
          {most > 1 ? (
            <label className="option">
              <input
                type="checkbox"
                name={`${element?.['#name']}[file_${id}][selected]`}
                value="1"
                disabled={disabled}
                checked={selected.includes(id)}
                onChange={({ target }) =>
                  setSelected(target.checked ? [...selected, id] : selected.filter((other) => other !== id))
                }
              />{' '}
              {name}
            </label>
          ) : (
            <span>{name}</span>
          )}{' '}
          <button
            type="button"
            className={buttonClass}
            disabled={disabled}
            aria-label={t('file_remove_named', 'Remove @name', { name })}
            onClick={() => remove(selected.includes(id) ? selected : [id])}
          >
            {selected.includes(id) && selected.length > 1
              ? t('file_remove_selected', 'Remove selected')
              : t('file_remove', 'Remove')}
          </button>
        </div>
      ))}
      {transfers.map((transfer) => (
        <div key={transfer.key} className={fileClass}>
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
          {transfer.error && transfer.canRetry && !isFull && (
            <button type="button" className={buttonClass} onClick={() => retry(transfer)}>
              {t('file_retry', 'Try again')}
            </button>
          )}{' '}
          <button type="button" className={buttonClass} onClick={() => cancel(transfer)}>
            {t('file_cancel', 'Cancel')}
          </button>
        </div>
      ))}
      {rest}
    </div>
  );
}
