import { compileConditions, webformTriggers } from '@render-array/core';
import type { Answers, Target } from '../model/Answers';
import type { Model, WebformElement } from '../model/Model';
import { readSelector } from './readSelector';

/**
 * Compiles `#states` with core's engine, and adds them to an element's conditions. They look at the whole webform's
 * answers, since the array holds only one page.
 */
export function readConditions(states: unknown, element: WebformElement, model: Model): void {
  if (!states) return;
  const scope = {
    form: model,
    triggers: { ...webformTriggers, ...model.options.triggers },
    find: (selector: string) => readSelector(selector, element, model.fields),
    watch: (target: Target, answers: Answers) => answers.watch(target),
    report: (message: string) => model.diagnostics.push({ path: element.path, message }),
  };
  const isUnknown = ({ field: { type, missing } }: Target) =>
    type === 'webform_computed_twig' && (!model.options.renderTemplate || !!missing);
  // A state that looks at Twig which cannot be run here is left out whole, since a guess could clear an answer.
  const known = Object.entries(compileConditions(states, scope, element.conditions)).filter(
    ([, { sources }]) => !sources.some(isUnknown),
  );
  element.conditions = Object.fromEntries(known);
}
