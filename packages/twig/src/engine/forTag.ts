import type { Budget } from '../values/Budget';
import { evaluate, type Variables } from '../expression/evaluate';
import type { Expression } from '../expression/Expression';
import { entriesOf } from '../values/entries';
import type { Markup } from '../values/Markup';
import type { Engine, Tag } from './Engine';

/** Replaces the engine's loop with one that pays for each turn, and keeps PHP's order of keys. */
export function forTag(Twig: Engine, budget: Budget): Partial<Tag> {
  return {
    // Twig 3 has no condition in a loop, and the engine would take " if " in a string for one.
    regex: /^for\s+(\w+(?:\s*,\s*\w+)?)\s+in\b([^]+)$/,
    parse({ expression, output, keyVar, valueVar }, context) {
      const entries = entriesOf(budget, evaluate(expression[0] as Expression, context, budget));
      const names = Object.keys(context);
      budget.spend('steps', names.length);
      const inner: Variables = { ...context };
      const turns: Markup[] = entries.map(([key, value], index) => {
        inner[valueVar] = value;
        if (keyVar) inner[keyVar] = key;
        inner.loop = describeTurn(index, entries.length, context);
        return this.parse(output, inner);
      });
      // What the loop sets stays inside it, unless the variable was there before.
      for (const name of names)
        if (name !== valueVar && name !== keyVar && name !== 'loop') context[name] = inner[name];
      return { chain: entries.length === 0 && 'emptyLoop', context, output: Twig.output(turns) };
    },
  };
}

/** A loop's `else` is part of the loop, so the variables that it adds stay inside it too. */
export function elseTag({ parse }: Tag, budget: Budget): Partial<Tag> {
  return {
    parse(token, context, chain) {
      if (chain !== 'emptyLoop') return parse?.call(this, token, context, chain);
      const names = Object.keys(context);
      budget.spend('steps', names.length);
      const inner: Variables = { ...context };
      const output = this.parse(token.output, inner);
      for (const name of names) context[name] = inner[name];
      return { chain: false, context, output };
    },
  };
}

function describeTurn(index: number, length: number, parent: Variables) {
  const left = length - index;
  return {
    index: index + 1,
    index0: index,
    revindex: left,
    revindex0: left - 1,
    first: index === 0,
    last: left === 1,
    length,
    parent,
  };
}
