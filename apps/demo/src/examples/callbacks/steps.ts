import type { FormElement, FormState, Values } from '@render-array/core';

const STEPS = ['who', 'what', 'agree'];

const currentStep = (formState: FormState) => Number(formState.get('step') ?? 0);
const answersSoFar = (formState: FormState) => ({ ...(formState.get('answers') as Values), ...formState.getValues() });

export function showStep(form: FormElement, formState: FormState): void {
  const step = currentStep(formState);
  for (const key of STEPS) if (key !== STEPS[step]) delete form[key];

  const actions = form.actions as Record<string, unknown>;
  if (step === 0) delete actions.back;
  delete actions[step === STEPS.length - 1 ? 'next' : 'finish'];
}

export function nextStep(_form: FormElement, formState: FormState): void {
  formState.set('answers', answersSoFar(formState));
  formState.set('step', currentStep(formState) + 1);
  formState.setRebuild();
}

export function previousStep(_form: FormElement, formState: FormState): void {
  formState.set('step', currentStep(formState) - 1);
  formState.setRebuild();
}

export function finishSteps(_form: FormElement, formState: FormState): void {
  for (const [key, value] of Object.entries(answersSoFar(formState))) formState.setValue(key, value);
}
