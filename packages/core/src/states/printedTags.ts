import type { DrupalElement } from '../array/DrupalElement';
import { cleanClass } from '../array/htmlNames';
import { toText } from '../array/php';
import { readAttributes } from '../markup/readAttributes';
import type { RenderContext } from '../contracts/RenderContext';
import type { Field } from '../contracts/Form';
import { VOID_TAGS } from '../markup/tags';
import { tokenize } from '../markup/tokenize';
import { wrapperEntries } from '../array/wrapperEntries';
import type { Printed } from './parseSelector';

/** The tag that a field prints for itself. */
export function ownTag({ element, definition, control }: Field, context: RenderContext): Printed {
  const copy: DrupalElement = { ...element, '#attributes': readAttributes(element['#attributes']) };
  if (control) definition?.preRender?.(copy, context);
  const hooks = [toText(element['#theme']), ...wrapperEntries(element['#theme_wrappers']).map(([name]) => name)];
  const tag = hooks
    .map((hook) => /^(?:input|select|textarea|form|fieldset|details|table)(?=__|$)/.exec(hook)?.[0])
    .find(Boolean);
  return {
    tag: tag ?? (control ? 'input' : 'div'),
    attributes: { id: element['#id'], name: control && element['#name'], ...copy['#attributes'] },
  };
}

/** A field's wrapper, then the tags that its prefix opens, from the inside out. */
export function tagsAround({ element, control }: Field, context: RenderContext): Printed[] {
  const wrapper = readAttributes(element['#wrapper_attributes']);
  if (control) {
    const [name, type] = [cleanClass(control.name), cleanClass(toText(element['#type']))];
    const classes = ['form-item', `form-item-${name}`, `form-type-${type}`];
    wrapper.class.push(...classes, ...classes.map((each) => `js-${each}`));
  }
  return [{ tag: 'div', attributes: wrapper }, ...follow(toText(element['#prefix']), [], context).reverse()];
}

/** For each child, the tags that the markup before it has left open, from the inside out. A rendered page has many. */
export function tagsBeforeChildren({ children }: Field, context: RenderContext): Map<Field, Printed[]> {
  const [before, open] = [new Map<Field, Printed[]>(), [] as Printed[]];
  for (const child of children) {
    context.spend('comparisons', open.length);
    before.set(child, open.toReversed());
    for (const name of ['#prefix', '#markup', '#suffix']) follow(toText(child.element[name]), open, context);
  }
  return before;
}

/** Opens and closes the tags of some markup in `open`. */
function follow(markup: string, open: Printed[], context: RenderContext): Printed[] {
  for (const token of tokenize(markup)) {
    // Each tag is kept, so it costs more than a comparison.
    context.spend('comparisons', 4);
    if (typeof token === 'string' || VOID_TAGS.has(token.name)) continue;
    if (!token.closes) open.push({ tag: token.name, attributes: readAttributes(token.attributes) });
    else if (open.at(-1)?.tag === token.name) open.pop();
  }
  return open;
}
