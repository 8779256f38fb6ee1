import {
  getFieldState,
  subscribe,
  UNTOUCHED,
  type Field,
  type FieldState,
  type FormStore,
} from '@render-array/core/internal';
import { useCallback, useSyncExternalStore } from 'react';

export function useFieldState(store: FormStore | undefined, field: Field | undefined): FieldState {
  return useTopic(store, field?.path, () => (store && field ? getFieldState(store, field) : UNTOUCHED));
}

/** Reads from the store, and again whenever this topic is published. */
export function useTopic<T>(store: FormStore | undefined, topic: string | undefined, read: () => T): T {
  const memory = store?.memory;
  const listen = useCallback(
    (listener: () => void) => (memory && topic !== undefined ? subscribe(memory, topic, listener) : () => {}),
    [memory, topic],
  );
  return useSyncExternalStore(listen, read, read);
}
