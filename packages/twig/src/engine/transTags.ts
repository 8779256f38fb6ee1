import { evaluate } from '../expression/evaluate';
import { literal, type Expression } from '../expression/Expression';
import type { Budget } from '../values/Budget';
import { toNumber, toText } from '../values/convert';
import { syntaxError } from '../values/errors';
import { escapeHtml, Markup } from '../values/Markup';
import type { Engine, Stack, Tag, Token } from './Engine';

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
        const filled = body.map((token) => {
          const text = writtenText(budget, token);
          if (!text?.includes('@count')) return token;
          const value = text.replaceAll('@count', () => number);
          return token.stack
            ? { ...token, stack: [literal(new Markup([value]))] satisfies Stack }
            : { ...token, value };
        });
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

/** Drupal takes a constant that is printed as part of the text around it. */
function writtenText(budget: Budget, { stack, value }: Token): string | undefined {
  if (!stack) return typeof value === 'string' ? value : undefined;
  const node = stack[0] as Expression;
  return node.type === 'literal' ? toText(budget, node.value) : undefined;
}

function isFiltered(node: Expression): boolean {
  if (node.type !== 'call') return false;
  return !/^(?:placeholder|e|escape|)$/.test(node.filter ?? '') || node.operands.some(isFiltered);
}
