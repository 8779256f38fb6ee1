// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- A declaration of modules cannot be imported.
/// <reference path="./modules.d.ts" />
import installAsync from 'twig/src/twig.async.js';
import installCore from 'twig/src/twig.core.js';
import installLogic from 'twig/src/twig.logic.js';
import type { Budget } from '../values/Budget';
import { evaluate } from '../expression/evaluate';
import { asPrinted } from '../expression/Expression';
import { parseExpression } from '../expression/parseExpression';
import { isTrue } from '../values/convert';
import { Markup } from '../values/Markup';
import { print } from '../values/print';
import type { Engine } from './Engine';
import { setUpTags } from './setUpTags';

const RESOLVED = 1;

/**
 * A private twig.js for one run. It reads the template and runs its tags. Its loaders are left out, so there is no way
 * to a file. So are its expressions, which call any function they can reach and compute by JavaScript's rules.
 */
export function createEngine(budget: Budget): Engine {
  const Twig = { expression: { type: {} } } as Engine;
  installCore(Twig);
  installLogic(Twig);
  installAsync(Twig);

  Twig.expression.compile = (token) => {
    const expression = parseExpression(token.value, budget);
    token.stack = [token.type?.startsWith('output') ? asPrinted(expression) : expression];
    return token;
  };
  Twig.expression.parse = (stack, context) => {
    const variables = stack.length === 2 ? { ...context, '|': stack[0].value } : context;
    const value = evaluate(stack.length === 2 ? stack[1] : stack[0], variables, budget);
    // `Twig.Promise.resolve` would call a `then` that it finds on the value.
    return new Twig.Thenable(Twig.Thenable.resolvedThen, value, RESOLVED);
  };
  Twig.lib = { boolval: (value) => isTrue(budget, value) };
  Twig.filters = { raw: (text) => new Markup([text]) };
  Twig.output = (values) => print(budget, values);
  setUpTags(Twig, budget);
  return Twig;
}
