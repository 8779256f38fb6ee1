import {
  createFormMemory,
  dropRebuilds,
  FORM_TOPIC,
  publish,
  subscribe,
  type Errors,
} from '@render-array/core/internal';
import { useCallback, useEffect, useState, useSyncExternalStore } from 'react';
import { useClientLayoutEffect } from '../shared/hooks';
import { useStable } from '../shared/useStable';

/** A form's memory, and all that makes its array be built anew: `#ajax`, a rebuild, or ids that another form has. */
export function useRebuilds(array: unknown, props: { errors?: Errors; idPrefix?: string }) {
  const [memory] = useState(() => createFormMemory(props.errors));
  const getBuild = () => memory.build;
  const listen = useCallback((listener: () => void) => subscribe(memory, FORM_TOPIC, listener), [memory]);
  const build = useSyncExternalStore(listen, getBuild, getBuild);

  // Another array starts over. Callbacks that are written inline do not make it another.
  const shape = useStable(array, true);
  useClientLayoutEffect(() => {
    if (!memory.build && memory.calls.size === 0) return;
    dropRebuilds(memory);
    publish(memory);
  }, [memory, shape]);
  useEffect(() => () => memory.calls.forEach(({ controller }) => controller.abort()), [memory]);

  const [copy, onIdsTaken] = useState(1);
  const idPrefix = (copy === 1 ? '' : `form${copy}-`) + (props.idPrefix ?? '');
  return { memory, build, idPrefix, onIdsTaken };
}
