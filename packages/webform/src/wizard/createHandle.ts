import type { FormStatus, GivenErrors, ValueKey } from '@render-array/core';
import type { FormHandle } from '@render-array/react';
import { controlNames } from '../arrays/rearrangeRows';
import { isRows } from '../kinds/rows';
import type { Input, WebformData } from '../model/Kind';
import type { Model } from '../model/Model';
import { checkDepth } from '../support/limits';
import { member } from '../support/read';
import type { Controller, Controls, Latest } from './createController';
import { INITIAL } from './Position';

/**
 * Reads and drives a `<Webform>` from outside. Values are those of all pages, shaped as `data`. `validate` and `submit`
 * act on the page that is shown, so in a wizard `submit` is Next.
 */
export interface WebformHandle extends FormHandle {
  getValues(): WebformData;
  /** The key of the page that is shown. */
  getPage(): string;
}

const toKeys = (key: ValueKey) => (typeof key === 'string' ? key.split('][') : key.map(String));

export function createHandle(
  form: FormHandle,
  latest: Latest,
  controller: Controller,
  { setPosition }: Pick<Controls, 'setPosition'>,
): WebformHandle {
  const getValues = () => controller.answersNow().data();
  let status: { inner: FormStatus; value: FormStatus } | undefined;

  function setValue(given: ValueKey, value: unknown): void {
    const key = toKeys(given).join('][');
    const { model } = latest.current;
    const field = model.fields.get(key);
    if (!field) throw new Error(`The webform has no element "${key}". Give a composite's whole answer under its key.`);
    const input = toInputs({ [key]: value }, model).get(key);
    if (form.read(key) !== undefined && !isRows(field.kind)) return form.setValue(key, input);
    // Its controls are not there yet, so the answer becomes their default.
    const isOwn = (name: string) => name === key || name.startsWith(`${key}[`) || name.startsWith(`files[${key}]`);
    form.discardEdits({ names: [...controller.builtPages.values()].flatMap(controlNames).filter(isOwn) });
    setPosition((last) => ({
      ...last,
      given: new Map([...last.given, [key, input]]),
      left: new Map([...last.left].filter(([name]) => name !== key)),
      rowCounts: new Map([...last.rowCounts].filter(([name]) => !isOwn(name))),
    }));
  }

  return {
    ...form,
    getValues,
    getValue: (key) => toKeys(key).reduce<unknown>(member, getValues()),
    setValue,
    getPage: controller.page,
    setErrors: (errors, { focus = true } = {}) => controller.showErrors(joinMessages(errors), focus),
    async submit(trigger) {
      const before = controller.refusals();
      return (await form.submit(trigger)) && controller.refusals() === before;
    },
    reset(values) {
      // As an event handler, this is called with the event.
      const given = values && !('nativeEvent' in values) ? toInputs(values, latest.current.model) : undefined;
      form.reset();
      setPosition((last) => ({ ...INITIAL, given: given ?? last.given }));
    },
    getStatus() {
      const inner = form.getStatus();
      if (status?.inner !== inner) status = { inner, value: { ...inner, values: getValues() } };
      return status.value;
    },
  };
}

/** What the controls hold for these answers. As with stored ones, no empty row is added after them. */
export function toInputs(answers: Readonly<Record<string, unknown>>, model: Model): Map<string, Input> {
  const stored = { ...model, options: { ...model.options, defaultValues: answers } };
  const inputs = new Map<string, Input>();
  for (const [key, value] of Object.entries(answers)) {
    const field = model.fields.get(key);
    checkDepth(value, model.limits, key);
    if (field && value !== undefined) inputs.set(key, field.kind.toInput(value, field, stored));
  }
  return inputs;
}

function joinMessages(errors: GivenErrors): Record<string, string> {
  const joined = Object.entries(errors).map(([key, messages]) => [key, [messages ?? []].flat().join(' ')] as const);
  return Object.fromEntries(joined.filter(([, message]) => message !== ''));
}
