import { descendants, hasClass, nameOf, type PageNode } from '../model/PageNode';
import { readJson, toData, toText, type Data } from '../model/read';
import type { Place } from './Conversion';

/** The `#states` that Drupal printed on a node, and those that stand for what a script of its would show and hide. */
export function statesOf(node: PageNode, { outer }: Place): Data | undefined {
  const printed = [node.attributes, toData(node.properties['#wrapper_attributes'])]
    .map((attributes) => attributes['data-drupal-states'])
    .filter(Boolean);
  if (printed.length > 0) return Object.assign({}, ...printed.map(readJson)) as Data;

  // Only the tips of the chosen text format are shown.
  const format = node.attributes['data-drupal-format-id'];
  if (format)
    return whileChosen(toText(format), outer, 'js-filter-wrapper', (list) => hasClass(list, 'js-filter-list'));

  // Webform's "Other…" text is shown while that option is chosen.
  const kind = /\bjs-(webform-\w+-other)-input\b/.exec(toText(toData(node.properties['#wrapper_attributes']).class));
  const isChoice = (control: PageNode) =>
    nameOf(control).endsWith('[select]') || control.attributes.value === '_other_';
  return kind ? whileChosen('_other_', outer, `js-${kind[1]}`, isChoice) : undefined;
}

function whileChosen(value: string, outer: Place['outer'], around: string, isChoice: (node: PageNode) => boolean) {
  const holds = (node: PageNode) =>
    hasClass({ ...node, attributes: toData(node.properties['#wrapper_attributes']) }, around);
  const group = outer.findLast((node) => hasClass(node, around) || holds(node));
  const choice = descendants(group?.children ?? []).find((node) => nameOf(node) && isChoice(node));
  if (!choice) return undefined;
  const condition = choice.attributes.type === 'checkbox' ? { checked: true } : { value };
  return { visible: { [`:input[name="${nameOf(choice)}"]`]: condition } };
}
