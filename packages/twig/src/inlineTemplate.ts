import { defineElement, fromOrderedEntries, orderedEntries, type ElementDefinition } from '@render-array/core';
import { runTemplate } from './runTemplate';
import type { Budget } from './values/Budget';
import { toChildren } from './values/print';

/** The element type `inline_template`. What the template prints becomes its first child. */
export function inlineTemplate(budgetOf: (batch: object) => Budget): ElementDefinition {
  return defineElement({
    preRender(element, context) {
      // All templates of one array share a budget. Otherwise a template that prints templates would multiply it.
      const output = runTemplate(element['#template'] ?? '', element['#context'], budgetOf(context));
      const child = { ...toChildren(output), '#weight': -Number.MAX_SAFE_INTEGER };
      return fromOrderedEntries([['_template', child], ...orderedEntries(element)]) as typeof element;
    },
  });
}
