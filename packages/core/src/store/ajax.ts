import type { Field } from '../contracts/Form';
import type { FormHost, Request } from './FormHost';
import { publish, track, type Call } from './FormMemory';
import { createRequest } from './request';
import { errorsInResult, reportThrown } from './showErrors';

/** Hands a field's `#ajax` to the driver, and makes a submit wait for it. Gives whether it went well. */
export function runAjax(host: FormHost, field: Field, more?: Partial<Request>): Promise<boolean> {
  const { store, driver } = host;
  const { memory } = store;
  if (!driver.ajax) return Promise.resolve(true);
  const call: Call = { path: field.path, target: driver.local?.ajaxTarget(field), controller: new AbortController() };
  for (const stale of memory.calls) if (driver.local && stale.target === call.target) stale.controller.abort();
  const end = () => memory.calls.delete(call) && publish(memory, [call.path]);
  // A call that is given up must not hold up a submit, even if its function ignores the signal.
  const aborted = new Promise<boolean>((resolve) =>
    call.controller.signal.addEventListener('abort', () => (end(), resolve(true))),
  );
  memory.calls.add(call);
  memory.errors.delete('');
  publish(memory, [call.path]);

  const task = Promise.race([send(host, call, more).finally(end), aborted]);
  if (!driver.local) memory.queue = task;
  track(memory, task);
  return task;
}

async function send(host: FormHost, call: Call, more?: Partial<Request>): Promise<boolean> {
  const { memory } = host.store;
  const { signal } = call.controller;
  if (memory.queue) await memory.queue;
  const field = host.store.form.fields.get(call.path);
  if (!field || signal.aborted) return true;
  const onProgress = (fraction: number) => {
    call.progress = fraction;
    publish(memory, [call.path]);
  };
  try {
    const request = Object.assign(createRequest(host, field, signal), { onProgress }, more);
    const errors = errorsInResult(await host.driver.ajax?.(request));
    if (signal.aborted) return true;
    for (const [key, error] of errors) memory.errors.set(key, error);
    if (errors.size > 0) publish(memory);
    if (!host.driver.local) await host.settle();
    return errors.size === 0;
  } catch (error) {
    if (signal.aborted) return true;
    const { store } = host;
    reportThrown(store, error, 'ajax_failed', 'The form could not be updated. Your answers are still here; try again.');
    return false;
  }
}
