import type { WebformElement } from '../model/Model';
import { isMap, toList, toNumber, toText, type Properties } from '../support/read';
import { container, modifier, numbered, tag, withChildren, withClass } from './shapes';
import { buildStates } from './buildStates';
import { common } from './field';
import type { Builder, Place } from './Scene';

/** A type that core renders as it is, around its children. */
export const plain: Builder = (place) =>
  withChildren({ ...common(place), '#value': place.properties['#value'] }, place.buildChildren(place.element.children));

export const section: Builder = (place) => {
  const array = plain(place);
  const description = array['#description'];
  return {
    ...array,
    '#heading': place.properties['#title'] ? { '#markup': place.properties['#title'] } : undefined,
    '#description_display': place.properties['#description_display'] ?? 'before',
    '#description': description ? { '#markup': description } : undefined,
    '#title_tag': toText(place.properties['#title_tag']) || undefined,
  };
};

export const flexbox: Builder = (place) => {
  const { properties, element } = place;
  const align = toText(properties['#align_items']);
  const attributes = withClass(
    properties['#attributes'],
    'webform-flexbox',
    align !== '' && `webform-flexbox--${modifier(align)}`,
  );
  const items = element.children.flatMap((child) => {
    const built = place.buildChildren([child]);
    const share = Math.min(Math.round(toNumber(child.properties['#flex']) ?? 1), 12);
    return built.length > 0 ? [container(`webform-flex webform-flex--${share}`, built)] : [];
  });
  return withChildren({ ...common(place), '#attributes': attributes }, numbered('flex', items));
};

export const table: Builder = (place) => {
  const { properties, element } = place;
  if (element.children.length === 0) return { ...common(place), '#type': 'table' };
  const header = toList(properties['#header']).map((cell) => {
    const text = isMap(cell) ? (cell.title ?? cell.data) : cell;
    return { ...tag(text ? 'th' : 'td', [], text ? { scope: 'col' } : {}), '#value': text };
  });
  const rows = element.children.filter(({ access }) => access).map((row) => tableRow(row, place));
  const parts = [
    ...(header.length > 0 ? [tag('thead', numbered('row', [tag('tr', numbered('cell', header))]))] : []),
    tag('tbody', numbered('row', rows)),
  ];
  const content = tag('table', numbered('part', parts), withClass(properties['#attributes'], 'webform-table'));
  return { ...common(place), '#type': 'webform_table', '#attributes': {}, '#markup': '', 'webform-table': content };
};

/** Nothing may stand between a table and its rows, so a row's states go to the content of its cells. */
function tableRow(row: WebformElement, { scene, buildChildren }: Place): Properties {
  const states = buildStates({ element: row, scene });
  const cells = row.children.map((cell) =>
    tag('td', numbered('cell', [{ ...container('webform-table-cell', buildChildren([cell])), '#states': states }])),
  );
  return tag('tr', numbered('cell', cells), row.properties['#attributes']);
}
