import type { AjaxCallback, FormElement, FormState } from '@render-array/core';

const countGuests = (formState: FormState) => Number(formState.get('guests') ?? 1);

export function buildGuests(element: FormElement, formState: FormState): void {
  for (let index = 0; index < countGuests(formState); index++) {
    element[index] = { '#type': 'textfield', '#title': `Guest ${index + 1}`, '#required': index === 0 };
  }
}

export function addGuest(_form: FormElement, formState: FormState): void {
  formState.set('guests', countGuests(formState) + 1);
  formState.setRebuild();
}

/** With no array to put in its place, the form is built again from its own. */
export const refreshGuests: AjaxCallback = () => undefined;
