import { evaluate } from '../expression/evaluate';
import { spaceless } from '../library/markupFilters';
import type { Budget } from '../values/Budget';
import { requireEntries } from '../values/entries';
import { syntaxError } from '../values/errors';
import type { Engine, Tag } from './Engine';
import { elseTag, forTag } from './forTag';
import { transTags } from './transTags';

/** Every other tag loads a template, or can call itself. */
const ALLOWED = /^(?:(?:end)?(?:if|for|set|apply|with|spaceless|trans)|else|elseif|setcapture|plural)$/;

/** Keeps the engine's harmless tags, makes each pay for itself, and adds Drupal's. */
export function setUpTags(Twig: Engine, budget: Budget): void {
  const { logic } = Twig;
  const tag = (name: string) => logic.handler[`Twig.logic.type.${name}`] as Tag;
  const runElseIf = tag('elseif').parse;

  Object.assign(tag('for'), forTag(Twig, budget));
  Object.assign(tag('else'), elseTag(tag('else'), budget));
  Object.assign(tag('elseif'), {
    regex: /^elseif\b([^]+)$/,
    // The engine would work out the condition even after an earlier branch was taken.
    parse(token, context, chain) {
      return chain ? runElseIf?.call(this, token, context, chain) : { chain };
    },
  } satisfies Partial<Tag>);
  tag('with').parse = function ({ withStack, only, output }, context) {
    const added =
      withStack && Object.fromEntries(requireEntries(budget, evaluate(withStack[0], context, budget), 'with'));
    return { output: this.parse(output, { ...(only ? {} : context), ...added }), context };
  };
  tag('spaceless').parse = function (token, context) {
    return { output: spaceless(budget, this.parse(token.output, context)) };
  };
  for (const added of transTags(Twig, budget)) logic.extend(added);

  for (const [type, handler] of Object.entries(logic.handler)) {
    const { parse } = handler;
    if (!ALLOWED.test(type.replace('Twig.logic.type.', ''))) delete logic.handler[type];
    handler.parse = function (token, context, chain) {
      budget.check('depth', this.nestingStack.length);
      // These two copy the variables.
      budget.spend('steps', /with|apply/.test(type) ? Object.keys(context).length + 1 : 1);
      return parse?.call(this, token, context, chain);
    };
  }
  guardTokenizer(Twig, budget);
}

function guardTokenizer({ logic }: Engine, budget: Budget): void {
  const tokenize = logic.tokenize.bind(logic);
  logic.tokenize = (code) => {
    const name = /^\w*/.exec(code)?.[0] ?? '';
    if (!ALLOWED.test(name)) {
      throw syntaxError(
        'this tag is not available. Use if, for, set, apply, with, spaceless, trans or verbatim.',
        code,
      );
    }
    if (/^(?:set|for)\s[\w\s,]*\b__proto__\b/.test(code))
      throw syntaxError('a variable cannot be named __proto__.', code);
    // The engine's patterns for tags backtrack over runs of white space.
    for (const run of code.match(/\s+/g) ?? []) budget.spend('steps', Math.floor(run.length ** 3 / 1000));
    return tokenize(code);
  };
}
