import { descendants, hasClass, isNode, nameOf, type PageNode } from '../model/PageNode';
import { toText, type Data } from '../model/read';
import type { Conversion, Convert, Place } from './Conversion';
import { isDraggable } from './isDraggable';

const partsOf = ({ children }: PageNode) => children.filter(isNode);
const isPlain = (node: PageNode) => node.kind === 'tag' && !('data-drupal-states' in node.attributes);

/** Whether a table is of Drupal's making, not an author's, and has no part that the hook `table` has no place for. */
export function isDrupalTable(node: PageNode): boolean {
  if (node.kind !== 'tag' || node.name !== 'table') return false;
  const isDrupals =
    /\b(?:responsive-enabled|cols-\d)/.test(toText(node.attributes.class)) || 'data-striping' in node.attributes;
  const sections = partsOf(node).filter(({ name }) => name !== 'caption');
  const isRow = (row: PageNode) =>
    isPlain(row) && partsOf(row).every((cell) => isPlain(cell) && /^t[dh]$/.test(cell.name));
  return (
    isDrupals &&
    /^(?:thead,?)?(?:tbody,?)?(?:tfoot)?$/.test(sections.map(({ name }) => name).join()) &&
    sections.every(
      (section) => partsOf(section).every(isRow) && (section.name !== 'thead' || partsOf(section).length === 1),
    )
  );
}

/** A table for the hook `table`. The content of each cell is a child, so that its controls are fields. */
export function tableArray(table: PageNode, place: Place, { shown }: Conversion, convert: Convert): Data {
  const array: Data = { '#rendered': 'part', '#theme': 'table' };
  const addCell = (cell: PageNode, key: string, extra?: Data) => {
    const inner = { ...place, outer: [...place.outer, cell], keys: [...place.keys, key] };
    const content = { ...extra, ...selectAllArray(cell, inner), ...convert(cell.children, inner) };
    array[key] = { '#rendered': 'part', '#errors': place.error, '#error_no_message': true, ...content };
    return { tag: cell.name, attributes: cell.attributes, key };
  };

  const taken = new Set<string>();
  for (const section of partsOf(table)) {
    if (section.name === 'caption') array['#caption'] = addCell(section, 'caption').key;
    else {
      array[`#${section.name}`] = partsOf(section).map((row, index) => {
        const own =
          toText(row.attributes['data-drupal-selector']) || descendants(row.children).map(nameOf).find(Boolean);
        const key = own && !taken.has(own) ? `row:${own.replaceAll('.', '/')}` : `${section.name}:${index}`;
        taken.add(own ?? '');
        const handle = place.form &&
          isDraggable(row, table, shown.settings) && { '#theme': 'tabledrag_handle', '#row': () => row };
        const cells = partsOf(row).map((cell, at) =>
          addCell(cell, `${key}:${at}`, handle && at === 0 ? { handle } : undefined),
        );
        return { key, attributes: row.attributes, cells };
      });
    }
  }
  return array;
}

/** The box that Drupal's script puts in a header cell, to tick every row. */
export function selectAllArray(cell: PageNode, { outer, form }: Place): Data | undefined {
  const table = outer.findLast(({ name, kind }) => kind === 'tag' && name === 'table');
  if (!form || !table || !hasClass(cell, 'select-all')) return undefined;
  const rows = descendants(table.children).filter(({ name, kind }) => kind === 'tag' && name === 'tr');
  const isBox = (node: PageNode) => nameOf(node) && node.attributes.type === 'checkbox';
  const boxes = rows
    .map((row) => descendants(row.children).find(isBox))
    .filter((box): box is PageNode => !!box && !box.attributes.disabled);
  return { all: { '#theme': 'select_all', '#names': boxes.map(nameOf) } };
}
