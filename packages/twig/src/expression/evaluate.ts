import type { Budget } from '../values/Budget';
import { isTrue } from '../values/convert';
import { lookUp } from '../values/entries';
import type { Expression } from './Expression';
import { toBoolean } from './operators';

export type Variables = Record<string, unknown>;

/** The value of an expression. One that is not defined is `undefined`. */
export function evaluate(node: Expression, variables: Variables, budget: Budget): unknown {
  budget.spend('steps');
  switch (node.type) {
    case 'literal':
      return node.value;
    case 'variable':
      return node.name === '_context' ? copy(variables, budget) : lookUp(budget, variables, node.name);
    case 'call':
      return node.operation(budget, ...node.operands.map((operand) => evaluate(operand, variables, budget)));
    case 'condition':
      return evaluate(
        isTrue(budget, evaluate(node.test, variables, budget)) ? node.ifTrue : node.ifFalse,
        variables,
        budget,
      );
    case 'fallback': {
      const value = evaluate(node.value, variables, budget);
      // Markup in a variable is an object. Elsewhere it can be a string that is only marked for printing.
      const isGiven = node.value.type === 'variable' ? toBoolean : isTrue;
      const stands = node.operator === '??' ? value !== undefined && value !== null : isGiven(budget, value);
      return stands ? value : evaluate(node.otherwise, variables, budget);
    }
    case 'arrow':
      return (...values: unknown[]) => {
        const parameters = Object.fromEntries(node.names.map((name, index) => [name, values[index]]));
        budget.spend('steps', node.names.length);
        return evaluate(node.body, { ...copy(variables, budget), ...parameters }, budget);
      };
  }
}

function copy(variables: Variables, budget: Budget): Variables {
  budget.spend('steps', Object.keys(variables).length);
  return { ...variables };
}
