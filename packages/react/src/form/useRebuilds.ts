import { createFormMemory, dropRebuilds, FORM_TOPIC, publish, stopWork, subscribe } from '@render-array/core/internal';
import { useCallback, useInsertionEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { useClientLayoutEffect } from '../shared/hooks';
import { useStable } from '../shared/useStable';
import type { RenderArrayProps } from './RenderArrayProps';

/** A form's memory, and all that makes its array be built anew: `#ajax`, a rebuild, or ids that another form has. */
export function useRebuilds(array: unknown, props: Omit<RenderArrayProps, 'array'>) {
  const [memory] = useState(createFormMemory);
  const getBuild = () => memory.build;
  const listen = useCallback((listener: () => void) => subscribe(memory, FORM_TOPIC, listener), [memory]);
  const rebuilt = useSyncExternalStore(listen, getBuild, getBuild);

  // The first controlled values are the defaults, so that the server prints them. Later ones go to the store.
  const [first] = useState(props.values);
  const defaults = useStable(first && props.defaultValues);
  const build = useMemo(
    () => (first ? { defaultValues: { ...defaults, ...first }, ...rebuilt } : rebuilt),
    [first, defaults, rebuilt],
  );

  // Another array starts over. Callbacks that are written inline do not make it another, nor does being shown again.
  const shape = useStable(array, true);
  const lastShape = useRef(shape);
  useClientLayoutEffect(() => {
    if (lastShape.current === shape) return;
    lastShape.current = shape;
    if (!memory.build && memory.calls.size === 0) return;
    dropRebuilds(memory);
    publish(memory);
  }, [memory, shape]);
  // Only this kind of effect tells a form that is gone from one that is hidden. It may not cause a render itself.
  useInsertionEffect(() => () => queueMicrotask(() => stopWork(memory)), [memory]);

  const [copy, onIdsTaken] = useState(1);
  const idPrefix = (copy === 1 ? '' : `form${copy}-`) + (props.idPrefix ?? '');
  return { memory, build, idPrefix, onIdsTaken };
}
