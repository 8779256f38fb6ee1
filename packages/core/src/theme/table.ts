import { isRenderArray } from '../array/children';
import { orderedEntries } from '../array/keyOrder';
import { limitError } from '../array/limits';
import { toList } from '../array/lists';
import { joinPath } from '../array/paths';
import { isPhpArray, isTrue, toNumber, type PhpMap } from '../array/php';
import type { Rendering } from '../contracts/Rendering';
import type { Attributes, Content } from '../contracts/Tree';
import { readAttributes } from '../markup/readAttributes';
import { textContent } from '../render/content';
import { addClass, attributesOf, propertiesOf, type BuiltInHook } from './variables';

interface Cell {
  tag: 'td' | 'th';
  attributes: Attributes;
  content: Content | undefined;
}

export const table: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const path = element['#path'];
    const header = toList(element['#header']).map((cell, index) => {
      const bare = isPhpArray(cell)
        ? { ...cell, field: null, sort: null, specifier: null, initial_click_sort: null }
        : cell;
      const read = readCell(
        isRenderArray(cell) && !('data' in cell) ? cell : bare,
        'th',
        joinPath(path, '#header'),
        index,
        rendering,
      );
      // A column of controls has no name, and an empty header would be read out as one.
      if (!read.content) read.attributes.role ??= 'cell';
      return read;
    });
    const priorities = header.map(
      ({ attributes }) => /\bpriority-(?:medium|low)\b/.exec(attributes.className as string)?.[0],
    );
    const rows = readRows(element['#rows'], joinPath(path, '#rows'), priorities, rendering);
    if (rows.length === 0 && isTrue(element['#empty'])) {
      const colSpan = header.reduce((sum, { attributes }) => sum + (toNumber(attributes.colSpan) ?? 1), 0);
      const content = textContent(element['#empty'], path, '#empty', rendering);
      rows.push({ key: '#empty', attributes: {}, cells: [{ tag: 'td', attributes: { colSpan }, content }] });
    }

    const attributes = attributesOf(element, rendering);
    if (header.length > 0 && isTrue(element['#sticky'])) addClass(attributes, 'sticky-header');
    if (header.length > 0 && isTrue(element['#responsive'])) addClass(attributes, 'responsive-enabled');
    const isStriped = toList(element['#rows']).some((row) => !(isPhpArray(row) && isTrue(row.no_striping)));
    if (isStriped || rows[0]?.key === '#empty') attributes['data-striping'] = '1';
    return {
      attributes,
      caption: textContent(element['#caption'], path, '#caption', rendering),
      colgroups: toList(element['#colgroups']).map((group) => {
        const [cols, groupAttributes] = splitData(group);
        return {
          attributes: propertiesOf(groupAttributes, path, rendering),
          cols: toList(cols).map((col) => ({ attributes: propertiesOf(col, path, rendering) })),
        };
      }),
      header,
      rows,
      footer: readRows(element['#footer'], joinPath(path, '#footer'), priorities, rendering),
      selectAll: isTrue(element['#select_all']),
    };
  },
};

function readRows(rows: unknown, path: string, priorities: (string | undefined)[], rendering: Rendering) {
  const entries = orderedEntries(rows);
  if (entries.length > rendering.limits.rows) throw limitError('rows', rendering.limits, path);
  return entries.map(([key, row]) => {
    const [data, attributes] = splitData(row);
    const cells = toList(data).map((given, index) => {
      const cell = readCell(given, 'td', `${path}.${key}`, index, rendering);
      if (priorities[index]) addClass(cell.attributes, priorities[index]);
      return cell;
    });
    return { key, attributes: propertiesOf({ ...attributes, no_striping: null }, path, rendering), cells };
  });
}

function readCell(cell: unknown, tag: Cell['tag'], path: string, index: number, rendering: Rendering): Cell {
  const hasAttributes = isPhpArray(cell) && ('data' in cell || !isRenderArray(cell));
  const { data, header, ...attributes }: PhpMap = hasAttributes ? cell : { data: cell };
  return {
    tag: isTrue(header) ? 'th' : tag,
    attributes: propertiesOf(readAttributes(attributes), path, rendering),
    content: textContent(data, path, String(index), rendering),
  };
}

/** A row or a column group is its list of parts, or a map of attributes with that list under `data`. */
function splitData(value: unknown): [unknown, PhpMap] {
  if (!isPhpArray(value) || !('data' in value)) return [value, {}];
  const { data, ...attributes } = value;
  return [data, attributes];
}
