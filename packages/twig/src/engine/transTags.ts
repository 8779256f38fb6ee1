import { evaluate } from '../expression/evaluate';
import type { Expression } from '../expression/Expression';
import type { Budget } from '../values/Budget';
import { toNumber, toText } from '../values/convert';
import { syntaxError } from '../values/errors';
import { escapeHtml } from '../values/Markup';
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
        if (output.some(({ stack }) => stack && isFiltered(stack[0] as Expression)))
          throw syntaxError('Drupal drops any filter but placeholder inside trans. Apply it before, with set.');
        if (!count) return { output: this.parse(output, context).trim() };

        const value = evaluate(count, context, budget);
        const body = toNumber(budget, value) === 1 ? output.slice(0, split) : output.slice(split + 1);
        const number = escapeHtml(toText(budget, value));
        const filled = body.map((token) =>
          typeof token.value === 'string' && !token.stack
            ? { ...token, value: token.value.replaceAll('@count', () => number) }
            : token,
        );
        return { output: this.parse(filled, { ...context, count: value }).trim(), context };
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

function isFiltered(node: Expression): boolean {
  if (node.type !== 'call') return false;
  return !/^(?:placeholder|e|escape|)$/.test(node.filter ?? '') || node.operands.some(isFiltered);
}
