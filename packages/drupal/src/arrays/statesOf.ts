import { controlTag, descendants, hasClass, isNode, nameOf, wrappersOf, type PageNode } from '../model/PageNode';
import { readJson, toData, toText, type Data } from '../model/read';
import type { Place } from './Conversion';

/** The `#states` that Drupal printed on a node, and those that stand for what a script of its would show and hide. */
export function statesOf(node: PageNode, { outer }: Place): Data | undefined {
  const states = { ...visibilityFromInside(node), ...printedStates(node) };
  // Webform hides by a class alone what the answers on an earlier page have ruled out.
  const isRuledOut = isHiddenByWebform(node) && !Object.keys(states).some(isVisibility);
  if (isRuledOut) return { ...states, visible: () => false };
  if (Object.keys(states).length > 0) return states;

  // Only the tips of the chosen text format are shown.
  const format = node.attributes['data-drupal-format-id'];
  if (format)
    return whileChosen(toText(format), outer, 'js-filter-wrapper', (list) => hasClass(list, 'js-filter-list'));

  // Webform's "Other…" text is shown while that option is chosen.
  const kind = /\bjs-(webform-\w+-other)-input\b/.exec(toText(toData(node.properties['#wrapper_attributes']).class));
  const isChoice = (control: PageNode) =>
    /\[select](?:\[])?$/.test(nameOf(control)) || control.attributes.value === '_other_';
  return kind ? whileChosen('_other_', outer, `js-${kind[1]}`, isChoice) : undefined;
}

export function isHiddenByWebform(node: PageNode): boolean {
  if (node.kind === 'tag' && !isWrapper(node)) return false;
  const wrapper = { ...node, attributes: toData(node.properties['#wrapper_attributes']) };
  return [node, wrapper].some((each) => hasClass(each, 'js-webform-states-hidden'));
}

function printedStates({ attributes, properties }: PageNode): Data {
  const printed = [attributes, toData(properties['#wrapper_attributes'])].map((each) => each['data-drupal-states']);
  return Object.assign({}, ...printed.filter(Boolean).map(readJson)) as Data;
}

/** What Drupal shows and hides as a whole: a form item, a button or a container. */
function isWrapper(node: PageNode): boolean {
  return wrappersOf(node).length > 0 || /\bjs-form-(?:item|submit|wrapper)\b/.test(toText(node.attributes.class));
}

/** Drupal hides the whole form item of a control or a table. With markup between them, those are two nodes. */
function visibilityFromInside(node: PageNode): Data {
  if (controlTag(node) || !wrappersOf(node).includes('form_element')) return {};
  const statesIn = ({ children }: PageNode): [string, unknown][] =>
    children
      .filter(isNode)
      .flatMap((child) => (isWrapper(child) ? [] : [...Object.entries(printedStates(child)), ...statesIn(child)]));
  return Object.fromEntries(statesIn(node).filter(([name]) => isVisibility(name)));
}

function isVisibility(state: string): boolean {
  return state.includes('visible');
}

function whileChosen(value: string, outer: Place['outer'], around: string, isChoice: (node: PageNode) => boolean) {
  const holds = (node: PageNode) =>
    hasClass({ ...node, attributes: toData(node.properties['#wrapper_attributes']) }, around);
  const group = outer.findLast((node) => hasClass(node, around) || holds(node));
  const choice = descendants(group?.children ?? []).find((node) => nameOf(node) && isChoice(node));
  if (!choice) return undefined;
  // A single value never matches a multiple select, where a pattern matches any of its choices.
  const chosen = choice.attributes.multiple ? { pattern: `^${value}$` } : { value };
  const condition = choice.attributes.type === 'checkbox' ? { checked: true } : chosen;
  return { visible: { [`:input[name="${nameOf(choice)}"]`]: condition } };
}
