import { orderedEntries, RenderArrayError } from '@render-array/core';
import { createEngine } from './engine/createEngine';
import { prepareTemplate } from './engine/prepareTemplate';
import type { Budget } from './values/Budget';
import { excerpt, syntaxError } from './values/errors';
import type { Markup } from './values/Markup';

/** Renders a template to HTML, with the render arrays that it prints left in their places. */
export function runTemplate(template: unknown, context: unknown, budget: Budget): Markup {
  if (typeof template !== 'string') throw syntaxError('a template must be a string.');
  budget.check('templateSize', template.length);
  // The engine searches the rest of the template anew for each tag.
  budget.spend('steps', (template.split(/\{[{%#]/).length * template.length) / 200);
  try {
    const Twig = createEngine(budget);
    const compiled = new Twig.Template({ data: prepareTemplate(template), options: { rethrow: true } });
    const variables = Object.fromEntries(orderedEntries(context));
    return new Twig.ParseState(compiled, undefined, variables).parse(compiled.tokens);
  } catch (error) {
    if (error instanceof RenderArrayError) throw error;
    if (error instanceof RangeError) throw new RenderArrayError('limit', 'The Twig template is nested too deeply.');
    // The engine trips over these two mistakes. Its other errors have a message, but are not instances of Error.
    if (!error || error instanceof TypeError) throw syntaxError('a quote is not closed, or an end tag has no start.');
    throw syntaxError(excerpt((error as Error).message.replaceAll('Twig.logic.type.', '')));
  }
}
