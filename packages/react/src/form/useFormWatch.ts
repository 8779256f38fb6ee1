import type { FormStatus, Values } from '@render-array/core';
import { isSameInput } from '@render-array/core/internal';
import { useState, useSyncExternalStore } from 'react';
import type { FormHandle } from './createHandle';

const NOT_MOUNTED: FormStatus = { values: {}, errors: {}, pending: false, dirty: false, touched: false };
const subscribeToNothing = () => () => {};

/**
 * Follows a form from outside it. Keep the handle in state: `<RenderArray formRef={setForm}>`. With `select`, the
 * component renders again only when what that picks has changed.
 */
export function useFormWatch<FormValues = Values>(
  form: FormHandle<FormValues> | null | undefined,
): FormStatus<Partial<FormValues>>;
export function useFormWatch<T, FormValues = Values>(
  form: FormHandle<FormValues> | null | undefined,
  select: (status: FormStatus<Partial<FormValues>>) => T,
): T;
export function useFormWatch(form: FormHandle | null | undefined, select?: (status: FormStatus) => unknown): unknown {
  const [keep] = useState(createKeeper);
  const read = (status: FormStatus) => (select ? keep(status, select) : status);
  return useSyncExternalStore(
    form?.subscribe ?? subscribeToNothing,
    () => read(form?.getStatus() ?? NOT_MOUNTED),
    () => read(NOT_MOUNTED),
  );
}

/** Gives the last selection for as long as a new one is equal to it. */
function createKeeper() {
  let last: { status: FormStatus; select: unknown; selected: unknown } | undefined;
  return (status: FormStatus, select: (status: FormStatus) => unknown) => {
    if (last?.status !== status || last.select !== select) {
      const selected = select(status);
      last = { status, select, selected: last && isSameInput(last.selected, selected) ? last.selected : selected };
    }
    return last.selected;
  };
}
