import { sortedChildKeys } from '../array/children';
import type { DrupalElement } from '../array/DrupalElement';
import { joinPath } from '../array/paths';
import { type PhpMap, own } from '../array/php';
import type { HookDefinition, HookContext } from '../contracts/defineHook';
import type { Rendering } from '../contracts/Rendering';
import type { Token } from '../contracts/Tree';
import { toProperties } from '../markup/toProperties';
import { markupContent, textContent, toContent } from './content';
import { readVariable, propertiesOf } from './declaredVariables';
import { renderElement } from './renderElement';

/** Runs a hook's `prepare`. One context serves the whole walk, and is pointed at each element in turn. */
export function prepareVariables(hook: HookDefinition, element: DrupalElement, rendering: Rendering): PhpMap {
  const context = (rendering.hookContext ??= createHookContext(element, rendering));
  const outer = context.element;
  context.element = element;
  try {
    const variables = hook.prepare!(element, context);
    variables.attributes ??= {};
    return variables;
  } finally {
    context.element = outer;
  }
}

function createHookContext(first: DrupalElement, rendering: Rendering): HookContext & { element: DrupalElement } {
  const { options, limits, t, report, spend, uniqueId } = rendering;
  const path = () => context.element['#path'];
  const context: HookContext & { element: DrupalElement } = {
    element: first,
    options,
    limits,
    t,
    report,
    spend,
    uniqueId,
    markup: (value, key) => markupContent(value, path(), key, rendering),
    text: (value, key) => textContent(value, path(), key, rendering),
    data: (value, key) => readVariable(value, path(), key, rendering),
    attributes: (given, tag) =>
      given === context.element['#attributes']
        ? toProperties(given as PhpMap, path(), rendering, tag)
        : propertiesOf(given, path(), rendering, tag),
    children(keys = sortedChildKeys(context.element)) {
      const tokens: Token[] = [];
      for (const key of keys) renderElement(own(context.element, key), joinPath(path(), key), rendering, tokens);
      return toContent(tokens, rendering);
    },
    get field() {
      const field = rendering.form?.fields.get(path());
      return field && { definition: field.definition, hasControl: !!field.control };
    },
    get isMultipart() {
      return !!rendering.form?.multipart;
    },
  };
  return context;
}
