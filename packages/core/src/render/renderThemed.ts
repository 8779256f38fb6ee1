import type { DrupalElement } from '../array/DrupalElement';
import { limitError } from '../array/limits';
import { toTexts } from '../array/lists';
import { joinPath } from '../array/paths';
import { isPhpArray, type PhpMap, isTrue } from '../array/php';
import { wrapperEntries } from '../array/wrapperEntries';
import { callbacksOf } from '../context/callbacks';
import { hookDefinition } from '../context/definitions';
import type { ElementDefinition } from '../contracts/defineElement';
import type { Field } from '../contracts/Form';
import type { Options } from '../contracts/Options';
import type { Rendering } from '../contracts/Rendering';
import type { ElementNode, ThemeCall, Token } from '../contracts/Tree';
import { balance } from '../markup/balance';
import { readAttributes } from '../markup/readAttributes';
import { renderChildren, renderOwnContent, renderTag } from './content';
import { createRendering } from './createRendering';
import { declaredVariables } from './declaredVariables';
import { findHook, findTheme, type FoundHook } from './findHook';
import { markPersonal } from './personal';
import { prepareVariables } from './prepareVariables';
import { reportUnknownType } from './reportUnknownType';

interface Wrapper extends FoundHook {
  /** Properties that this wrapper alone sees. */
  overrides?: unknown;
}

/** Renders an element's hook or own content, inside its wrappers. Without either, the content joins the parent's. */
export function renderThemed(
  element: DrupalElement,
  definition: ElementDefinition | undefined,
  field: Field | undefined,
  rendering: Rendering,
  out: Token[],
): void {
  const { options } = rendering;
  const theme = findTheme(element, definition, options);
  if (!definition && element['#type'] !== undefined && (!theme || theme.hook === 'unknown_element')) {
    reportUnknownType(element, rendering);
  }
  // Drupal names every form's id as its `#theme`, in case something implements that.
  if (!theme && isTrue(element['#theme']) && !element['#form_id']) {
    const names = toTexts(element['#theme']).join('" or "');
    rendering.report(
      element['#path'],
      `No component implements "${names}", so only the children are printed.`,
      '#theme',
    );
  }
  const wrappers = findWrappers(element, rendering);
  const postRender = element['#post_render'] ? callbacksOf(element, '#post_render', rendering) : undefined;
  const renderContent = definition?.printsTag ? renderTag : renderOwnContent;
  if (!theme && wrappers.length === 0 && !postRender?.length && !(field && element['#states'])) {
    return renderContent(element, rendering, out);
  }

  const tokens: Token[] = [];
  const themeCall = theme && call(theme, element, rendering, tokens);
  if (!theme && !wrappers.some(placesChildren)) renderContent(element, rendering, tokens);
  if (theme?.definition?.prepare && theme.definition.hasChildren) renderChildren(element, rendering, tokens);
  const node: ElementNode = {
    kind: 'element',
    key: element['#path'],
    theme: themeCall,
    children: balance(tokens, rendering.limits),
    wrappers: callWrappers(wrappers, element, rendering),
    display: (wrappers.at(-1) ?? theme)?.definition?.display,
    isField: !!field,
    element,
  };
  if (postRender?.length) node.postRender = postRender;
  if (theme?.definition?.role === 'control') describeControl(themeCall!, node.wrappers[wrappers.findIndex(isItem)]);
  if (field) field.showsErrors ||= node.wrappers.some(printsErrors);
  out.push(node);
}

const placesChildren = ({ definition }: Wrapper) => definition?.placesChildren;
const isItem = ({ definition }: Wrapper) => definition?.role === 'item';
const printsErrors = ({ variables }: ThemeCall) => variables.errorAttributes;

/** One use of a hook, for an element outside any array. */
export function themeCallFor(hook: string, element: DrupalElement, options: Options): ThemeCall {
  return call({ hook, suggestions: [], definition: hookDefinition(hook, options) }, element, createRendering(options));
}

function findWrappers(element: DrupalElement, rendering: Rendering): Wrapper[] {
  const given = element['#theme_wrappers'];
  // Nearly every field has one wrapper, named by itself.
  const only =
    Array.isArray(given) && given.length === 1 && typeof given[0] === 'string' && findHook(given[0], rendering.options);
  if (only && only.definition?.role !== 'form') return [only];

  const found: Wrapper[] = [];
  for (const [name, overrides] of wrapperEntries(given)) {
    const hook = findHook(name, rendering.options);
    const isForm = hook?.definition?.role === 'form';
    if (!hook) {
      rendering.report(element['#path'], `No component implements "${name}", so it is skipped.`, '#theme_wrappers');
    } else if (isForm && rendering.inFormTag) {
      rendering.report(element['#path'], 'A form cannot hold another, so its fields join the outer one.');
    } else {
      if (isForm) rendering.inFormTag = true;
      if (isForm && rendering.form) rendering.form.hasTag = true;
      found.push(overrides ? { ...hook, overrides } : hook);
    }
  }
  if (found.length > rendering.limits.depth)
    throw limitError('depth', rendering.limits, joinPath(element['#path'], '#theme_wrappers'));
  return found;
}

function callWrappers(wrappers: readonly Wrapper[], element: DrupalElement, rendering: Rendering): ThemeCall[] {
  return wrappers.map((wrapper) => call(wrapper, override(element, wrapper.overrides), rendering));
}

function override(element: DrupalElement, overrides: unknown): DrupalElement {
  if (!isPhpArray(overrides)) return element;
  const merged: PhpMap = { ...element, ...overrides };
  return { ...merged, '#attributes': readAttributes(merged['#attributes']), '#path': element['#path'] };
}

function call(
  { hook, suggestions, definition }: FoundHook,
  element: DrupalElement,
  rendering: Rendering,
  children?: Token[],
) {
  if (definition?.isPersonal) markPersonal(rendering);
  const variables = definition?.prepare
    ? prepareVariables(definition, element, rendering)
    : declaredVariables(definition, element, rendering, children);
  const more = definition?.suggestions?.(element);
  return {
    hook,
    suggestions: more ? [...new Set([...suggestions, ...more])] : suggestions,
    variables,
  } satisfies ThemeCall;
}

/** Points a control at its description, if a wrapper prints one. */
function describeControl(control: ThemeCall, item: ThemeCall | undefined): void {
  const id = (item?.variables.descriptionAttributes as PhpMap | undefined)?.id as string | undefined;
  if (!id) return;
  const attributes = control.variables.attributes as PhpMap;
  const present = attributes['aria-describedby'] as string | undefined;
  if (!present?.split(' ').includes(id)) attributes['aria-describedby'] = present ? `${present} ${id}` : id;
}
