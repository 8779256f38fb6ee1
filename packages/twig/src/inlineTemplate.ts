import { defineElement, fromOrderedEntries, orderedEntries, type ElementDefinition } from '@render-array/core';
import { Budget, type TwigLimits } from './values/Budget';
import { runTemplate } from './runTemplate';
import { toChildren } from './values/print';

/** The element type `inline_template`. What the template prints becomes its first child. */
export function inlineTemplate(limits: Partial<TwigLimits> | undefined): ElementDefinition {
  // All templates of one array share a budget. Otherwise a template that prints templates would multiply it.
  const budgets = new WeakMap<object, Budget>();
  return defineElement({
    preRender(element, context) {
      const budget = budgets.get(context) ?? new Budget(limits);
      budgets.set(context, budget);
      const output = runTemplate(element['#template'] ?? '', element['#context'], budget);
      const child = { ...toChildren(output), '#weight': -Number.MAX_SAFE_INTEGER };
      return fromOrderedEntries([['_template', child], ...orderedEntries(element)]) as typeof element;
    },
  });
}
