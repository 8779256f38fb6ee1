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

/** Where the walk is. V8 keeps an object literal's getters in old memory, and with them each page that was rendered. */
class Place {
  element: DrupalElement;
  private readonly rendering: Rendering;

  constructor(element: DrupalElement, rendering: Rendering) {
    this.element = element;
    this.rendering = rendering;
  }

  get field(): HookContext['field'] {
    const field = this.rendering.form?.fields.get(this.element['#path']);
    return field && { definition: field.definition, hasControl: !!field.control };
  }

  get isMultipart(): boolean {
    return !!this.rendering.form?.multipart;
  }
}

function createHookContext(first: DrupalElement, rendering: Rendering): HookContext & { element: DrupalElement } {
  const { options, limits, t, report, spend, uniqueId } = rendering;
  const path = (): string => context.element['#path'];
  const methods: Omit<HookContext, keyof Place> = {
    options,
    limits,
    t,
    report,
    spend,
    uniqueId,
    markup: (value, key) => markupContent(value, path(), key, rendering),
    text: (value, key) => textContent(value, path(), key, rendering),
    data: (value, key) => readVariable(value, path(), key, rendering),
    attributes(given, tag) {
      if (!given) return {};
      const isRead = given === context.element['#attributes'];
      return (isRead ? toProperties : propertiesOf)(given as PhpMap, path(), rendering, tag);
    },
    children(keys = sortedChildKeys(context.element)) {
      const tokens: Token[] = [];
      for (const key of keys) renderElement(own(context.element, key), joinPath(path(), key), rendering, tokens);
      return toContent(tokens, rendering);
    },
  };
  const context = Object.assign(new Place(first, rendering), methods);
  return context;
}
