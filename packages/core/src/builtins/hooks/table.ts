import { isRenderArray } from '../../array/children';
import type { DrupalElement } from '../../array/DrupalElement';
import { orderedEntries } from '../../array/keyOrder';
import { limitError } from '../../array/limits';
import { toList } from '../../array/lists';
import { joinPath } from '../../array/paths';
import { isPhpArray, isTrue, toNumber, type PhpMap } from '../../array/php';
import type { HookDefinition, HookContext } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import type { Content } from '../../contracts/Tree';
import type { Attributes } from '../../markup/tokens';
import { addClass } from '../shared/fieldVariables';

interface Cell {
  tag: 'td' | 'th';
  attributes: Attributes;
  content: Content | undefined;
}

const table: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const header = toList(element['#header']).map((cell, index) => {
      const bare = isPhpArray(cell)
        ? { ...cell, field: null, sort: null, specifier: null, initial_click_sort: null }
        : cell;
      const read = readCell(isRenderArray(cell) && !('data' in cell) ? cell : bare, 'th', `#header.${index}`, context);
      // A column of controls has no name, and an empty header would be read out as one.
      if (!read.content) read.attributes.role ??= 'cell';
      return read;
    });
    const priorities = header.map(
      ({ attributes }) => /\bpriority-(?:medium|low)\b/.exec(attributes.className as string)?.[0],
    );
    const rows = readRows(element, '#rows', priorities, context);
    if (rows.length === 0 && isTrue(element['#empty'])) {
      const colSpan = header.reduce((sum, { attributes }) => sum + (toNumber(attributes.colSpan) ?? 1), 0);
      const content = context.text(element['#empty'], '#empty');
      rows.push({ key: '#empty', attributes: {}, cells: [{ tag: 'td', attributes: { colSpan }, content }] });
    }

    const attributes = context.attributes(element['#attributes']);
    if (header.length > 0 && isTrue(element['#sticky'])) addClass(attributes, 'sticky-header');
    if (header.length > 0 && isTrue(element['#responsive'])) addClass(attributes, 'responsive-enabled');
    const isStriped = toList(element['#rows']).some((row) => !(isPhpArray(row) && isTrue(row.no_striping)));
    if (isStriped || rows[0]?.key === '#empty') attributes['data-striping'] = '1';
    return {
      attributes,
      caption: context.text(element['#caption'], '#caption'),
      colgroups: toList(element['#colgroups']).map((group) => {
        const [cols, groupAttributes] = splitData(group);
        return {
          attributes: context.attributes(groupAttributes),
          cols: toList(cols).map((col) => ({ attributes: context.attributes(col) })),
        };
      }),
      header,
      rows,
      footer: readRows(element, '#footer', priorities, context),
      selectAll: isTrue(element['#select_all']),
    };
  },
};

function readRows(element: DrupalElement, property: string, priorities: (string | undefined)[], context: HookContext) {
  const entries = orderedEntries(element[property]);
  if (entries.length > context.limits.rows)
    throw limitError('rows', context.limits, joinPath(element['#path'], property));
  return entries.map(([key, row]) => {
    const [data, attributes] = splitData(row);
    const cells = toList(data).map((given, index) => {
      const cell = readCell(given, 'td', `${property}.${key}.${index}`, context);
      if (priorities[index]) addClass(cell.attributes, priorities[index]);
      return cell;
    });
    return { key, attributes: context.attributes({ ...attributes, no_striping: null }), cells };
  });
}

function readCell(cell: unknown, tag: Cell['tag'], key: string, context: HookContext): Cell {
  context.spend('tokens', 1);
  const hasAttributes = isPhpArray(cell) && ('data' in cell || !isRenderArray(cell));
  const { data, header, ...attributes }: PhpMap = hasAttributes ? cell : { data: cell };
  return {
    tag: isTrue(header) ? 'th' : tag,
    attributes: context.attributes(attributes),
    content: context.text(data, key),
  };
}

/** A row or a column group is its list of parts, or a map of attributes with that list under `data`. */
function splitData(value: unknown): [unknown, PhpMap] {
  if (!isPhpArray(value) || !('data' in value)) return [value, {}];
  const { data, ...attributes } = value;
  return [data, attributes];
}

export const tableHook: Options = { hooks: { table } };
