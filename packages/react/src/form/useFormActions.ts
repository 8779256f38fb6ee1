import type { Submitted } from '@render-array/core';
import {
  changeInput,
  getValues,
  isPromise,
  publish,
  reset,
  runAjax,
  submit,
  toText,
  type Changes,
  type Field,
  type FormStore,
} from '@render-array/core/internal';
import { useMemo, useState, useTransition, type FormEvent } from 'react';
import { useClientLayoutEffect, useLatest } from '../shared/hooks';
import type { Attributes } from '../theme/Attributes';
import { createHandle } from './createHandle';
import { completeFormData, findControls, readControl, unseenEdits } from './nativeControls';
import type { RenderArrayProps } from './RenderArrayProps';

type Handlers = Pick<RenderArrayProps, 'onChange' | 'onSubmit' | 'action'>;
type StartTransition = ReturnType<typeof useTransition>[1];

/** Everything that a form does in answer to an event. The functions stay the same while it is mounted. */
export function useFormActions(store: FormStore, mark: string, handlers: Handlers) {
  const [isActionPending, startTransition] = useTransition();
  const [latestStore, latestHandlers] = [useLatest(store), useLatest(handlers)];
  const [actions] = useState(() => createActions(latestStore, latestHandlers, mark, startTransition));
  const { memory } = store;
  // The action of `useActionState` returns at once, and only its transition knows when it is done.
  useClientLayoutEffect(() => {
    if (memory.isActionPending === isActionPending) return;
    memory.isActionPending = isActionPending;
    publish(memory, []);
  }, [memory, isActionPending]);

  // In a browser the action is called by hand, so only the first is needed: for a post without JavaScript.
  const [firstAction] = useState(() => handlers.action);
  const action = handlers.action && firstAction;
  const formAttributes = useMemo(
    () =>
      ({
        ...actions.events,
        noValidate: true,
        'data-ra-form': mark,
        ...(action && { action, method: undefined, encType: undefined }),
      }) as Attributes,
    [actions, mark, action],
  );
  return { actions, formAttributes };
}

function createActions(
  store: { readonly current: FormStore },
  handlers: { readonly current: Handlers },
  mark: string,
  startTransition: StartTransition,
) {
  let form: HTMLFormElement | null = null;
  let isValidated = false;
  const controls = () => findControls(mark, form);

  function formData(submitter?: HTMLElement | null): FormData {
    const data = completeFormData(form ? new FormData(form) : new FormData(), store.current);
    const { name, value, type } = (submitter ?? {}) as Partial<HTMLInputElement>;
    if (name && type === 'image') for (const axis of 'xy') data.append(`${name}.${axis}`, '0');
    else if (name) data.append(name, value ?? '');
    return data;
  }

  function edit(changes: Changes, field?: Field): void {
    if (!changeInput(store.current, changes)) return;
    handlers.current.onChange?.(getValues(store.current));
    if (field?.element['#ajax']) ajax(field);
  }

  function ajax(field: Field): void {
    void runAjax(store.current, field, formData);
  }

  function deliver(submitted: Submitted): unknown {
    const { onSubmit, action } = handlers.current;
    if (onSubmit) return onSubmit(submitted);
    // React would reset the form after an action that it ran itself, errors or not.
    return new Promise((resolve, reject) => {
      startTransition(async () => {
        try {
          resolve(await action!(submitted.formData));
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  function send(trigger: string | undefined, submitter?: HTMLElement | null): boolean | Promise<boolean> {
    if (store.current.memory.isActionPending) return false;
    edit(
      unseenEdits(
        store.current,
        controls().map((control) => [control, readControl(control)] as const),
      ),
    );
    const isHandled = handlers.current.onSubmit ?? handlers.current.action;
    return submit(store.current, { trigger, formData: () => formData(submitter), deliver: isHandled && deliver });
  }

  function post(submitter: HTMLElement | null | undefined): void {
    isValidated = true;
    if (form) HTMLFormElement.prototype.requestSubmit.call(form, submitter?.isConnected ? submitter : undefined);
    isValidated = false;
  }

  function onSubmit(event: FormEvent): void {
    // React also passes on the events of a form in a portal below this one.
    if (isValidated || event.target !== event.currentTarget) return;
    const { submitter } = event.nativeEvent as SubmitEvent;
    const posts = send(submitter?.dataset.raTrigger ?? triggerByName(submitter), submitter);
    if (posts !== true) event.preventDefault();
    // A form ignores a request to submit until this event is over.
    if (isPromise(posts)) void posts.then((isValid) => isValid && setTimeout(post, 0, submitter));
  }

  function triggerByName(submitter: HTMLElement | null | undefined): string | undefined {
    const { name, value } = (submitter ?? {}) as Partial<HTMLInputElement>;
    return store.current.form.buttons.find(
      ({ element }) => element['#name'] === name && toText(element['#value']) === value,
    )?.path;
  }

  function press(trigger?: string): void {
    const button = controls().find((control) => trigger && control.dataset.raTrigger === trigger);
    void Promise.resolve(send(trigger, button)).then((isValid) => isValid && post(button));
  }

  function resetAll(event?: FormEvent): void {
    event?.preventDefault();
    for (const control of controls()) if (control.type === 'file') control.value = '';
    reset(store.current.memory);
    handlers.current.onChange?.(getValues(store.current));
  }

  function onFormData(event: FormDataEvent): void {
    completeFormData(event.formData, store.current);
  }

  function ref(next: HTMLFormElement | null): void {
    // Reading any property of a form makes the browser index all its controls by name.
    if (next) Element.prototype.addEventListener.call(next, 'formdata', onFormData as EventListener);
    form = next;
  }

  const handle = createHandle(store, { edit, submit: press, reset: resetAll });
  return { edit, runAjax: ajax, controls, handle, events: { ref, onSubmit, onReset: resetAll } };
}
