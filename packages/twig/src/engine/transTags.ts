import type { Budget } from '../values/Budget';
import { evaluate } from '../expression/evaluate';
import type { Expression } from '../expression/Expression';
import { toNumber } from '../values/convert';
import type { Engine, Tag } from './Engine';

/** Drupal's `{% trans %}…{% plural count %}…{% endtrans %}`. The text is printed in its own language. */
export function transTags(Twig: Engine, budget: Budget): Tag[] {
  return [
    {
      type: 'trans',
      regex: /^trans(?:\s+with\b[^]+)?$/,
      next: ['endtrans'],
      open: true,
      parse({ output }, context) {
        budget.spend('steps', output.length);
        const split = output.findIndex(({ token }) => token?.type === 'plural');
        const count = output[split]?.token?.stack[0] as Expression | undefined;
        const isOne = count && toNumber(budget, evaluate(count, context, budget)) === 1;
        const body = isOne ? output.slice(0, split) : output.slice(split + 1);
        return { output: this.parse(body, context).trim() };
      },
    },
    {
      type: 'plural',
      regex: /^plural\b([^]+)$/,
      next: [],
      open: true,
      compile: ({ type, match: [, value = ''] }) => ({ type, stack: Twig.expression.compile({ value }).stack }),
      parse: () => ({}),
    },
    { type: 'endtrans', regex: /^endtrans$/, next: [], open: false },
  ];
}
