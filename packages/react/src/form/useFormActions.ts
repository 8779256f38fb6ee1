import { publish, receiveValues, type FormStore } from '@render-array/core/internal';
import { useInsertionEffect, useMemo, useState, useTransition, type FormEvent } from 'react';
import { useClientLayoutEffect, useIsClient, useLatest } from '../shared/hooks';
import { useStable } from '../shared/useStable';
import type { Attributes } from '../theme/Attributes';
import { createEditing } from './createEditing';
import { createHandle } from './createHandle';
import { createPage, followRenders } from './createPage';
import { createPressing } from './createPressing';
import type { FormPage } from './FormPage';
import type { RenderArrayProps } from './RenderArrayProps';

type Props = Omit<RenderArrayProps, 'array'>;

export type FormActions = ReturnType<typeof createActions>;

/** Everything that a form does in answer to an event. The functions stay the same while it is mounted. */
export function useFormActions(store: FormStore, mark: string, props: Props) {
  const [isActionPending, startTransition] = useTransition();
  const latest = useLatest({ store, props });
  const [renders, settle] = useSettle();
  const [actions] = useState(() => createActions(createPage(latest, mark, settle, startTransition)));
  useClientLayoutEffect(() => actions.listen(), [actions]);

  const { memory } = store;
  // The action of `useActionState` returns at once, and only its transition knows when it is done.
  useClientLayoutEffect(() => {
    if (memory.isActionPending === isActionPending) return;
    memory.isActionPending = isActionPending;
    publish(memory, [memory.pressed ?? '']);
  }, [memory, isActionPending]);

  const values = useStable(props.values);
  useClientLayoutEffect(() => {
    if (values) receiveValues(actions.page, store, values);
  }, [values, store, actions, renders]);

  return { actions, formAttributes: useFormAttributes(actions, store, mark, props) };
}

function createActions(page: FormPage) {
  const [editing, pressing] = [createEditing(page), createPressing(page)];
  const handle = createHandle(page, { enter: editing.enter, press: pressing.press });
  function onReset(event: FormEvent): void {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    handle.reset();
  }
  function listen(): () => void {
    const stops = [editing.listen(), pressing.listen(), followRenders(page)];
    return () => stops.forEach((stop) => stop());
  }
  const { enter, finish } = editing;
  return { page, handle, enter, finish, press: pressing.press, listen, events: { ...pressing.events, onReset } };
}

function useFormAttributes({ events, page }: FormActions, { form }: FormStore, mark: string, props: Props): Attributes {
  // In a browser the action is called by hand, so only the first is needed: for a post without JavaScript.
  const [firstAction] = useState(() => props.action);
  const action = props.action && firstAction;

  // Until the script arrives, a post would take the answers to a page that does not read them. A form whose method is
  // `dialog` is not sent at all.
  const { '#action': url, '#method': given, '#attributes': attributes } = form.root.element;
  const method = String(attributes.method ?? given ?? 'post');
  const needsScript = props.driver
    ? !props.driver.postsWithoutScript
    : props.onSubmit && !action && !url && !attributes.action;
  const [wasServed] = useState(!useIsClient());
  const isHeld = wasServed && !!needsScript && method.toLowerCase() === 'post';
  useClientLayoutEffect(() => {
    if (isHeld && page.tag) Element.prototype.setAttribute.call(page.tag, 'method', method);
  }, [isHeld, page, method]);

  return useMemo(
    () =>
      ({
        ...events,
        noValidate: true,
        'data-ra-form': mark,
        ...(isHeld && { method: 'dialog' }),
        ...(action && { action, method: undefined, encType: undefined }),
      }) as Attributes,
    [events, mark, action, isHeld],
  );
}

/** Gives a function that asks for a render, and resolves once that and all asked for before it are committed. */
function useSettle(): [renders: number, settle: () => Promise<void>] {
  const [renders, setRenders] = useState(0);
  const [queue] = useState(() => {
    const waiting = new Map<number, () => void>();
    let [count, isGone] = [0, false];
    return {
      settle: () =>
        new Promise<void>((resolve) => {
          if (isGone) return resolve();
          waiting.set(++count, resolve);
          setRenders(count);
        }),
      release(upTo: number) {
        isGone = upTo === Infinity;
        for (const [number, resolve] of waiting) if (number <= upTo && waiting.delete(number)) resolve();
      },
    };
  });
  // Unlike other effects, these run for a form that is hidden, and not when it is hidden.
  useInsertionEffect(() => queue.release(renders), [queue, renders]);
  useInsertionEffect(() => () => queue.release(Infinity), [queue]);
  return [renders, queue.settle];
}
