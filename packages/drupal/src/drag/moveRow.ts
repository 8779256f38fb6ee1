import type { FormHandle } from '@render-array/react/engine';
import { createNode, descendants, hasClass, isNode, nameOf, type Child, type PageNode } from '../model/PageNode';
import { toData, toList, toText, type Data } from '../model/read';

/** One of the rules of Drupal's `#tabledrag`: which control of a row is to follow from its place. */
interface Rule {
  action: string;
  relationship: string;
  target: string;
  source: string;
  limit: number;
}

/** Where a row is to go: a step up or down, or beside another row; and by how many levels it is to move in or out. */
export interface Move {
  to?: 'up' | 'down' | { row: PageNode; isAfter: boolean };
  indent?: number;
}

const isIndent = (child: Child) => isNode(child) && hasClass(child, 'js-indentation');
const depthOf = (row: PageNode | undefined) => (row ? descendants(row.children).filter(isIndent).length : 0);
const controlIn = (row: PageNode, name: string) =>
  descendants(row.children).find((node) => nameOf(node) && hasClass(node, name));

/**
 * Moves a row with the rows below it in the hierarchy, and sets the weights, parents and depths that Drupal saves. It
 * stays among the draggable rows next to it: another region is chosen in its own select. Gives its new place, from 1.
 */
export function moveRow(form: PageNode, row: PageNode, move: Move, settings: Data, handle: FormHandle) {
  const nodes = descendants(form.children);
  const body = nodes.find((node) => node.children.includes(row));
  const table = nodes.find((node) => body && node.children.includes(body));
  if (!body || !table) return undefined;
  const rules = toList(toData(settings.tableDrag)[toText(table.attributes.id)]).flatMap(toList) as Rule[];
  const block = blockOf(row, body.children.filter(isNode));
  const group = groupOf(row, block);
  const others = block.filter((other) => !group.includes(other));

  const nesting = rules.find(({ relationship }) => relationship === 'parent');
  const index = placeAmong(others, block.indexOf(row), move);
  if (index === undefined) return undefined;
  if (nesting)
    indent(group, depthAt(group, others[index - 1], others[index], depthOf(row) + (move.indent ?? 0), nesting.limit));
  const rows = others.toSpliced(index, 0, ...group);
  body.children = body.children.map((child) =>
    isNode(child) && block.includes(child) ? rows[block.indexOf(child)]! : child,
  );

  handle.setInput(Object.fromEntries(rules.flatMap((rule) => inputsFor(rule, group, rows, others, handle))));
  return { position: index + 1, count: rows.length, level: nesting && depthOf(row) + 1 };
}

/** The unbroken run of draggable rows that a row is in. */
function blockOf(row: PageNode, rows: PageNode[]): PageNode[] {
  const index = rows.indexOf(row);
  const isFixed = (other: PageNode) => !hasClass(other, 'draggable');
  const end = rows.findIndex((other, at) => at > index && isFixed(other));
  return rows.slice(rows.findLastIndex((other, at) => at < index && isFixed(other)) + 1, end === -1 ? undefined : end);
}

/** A row, and those that follow it at a greater depth. */
function groupOf(row: PageNode, rows: PageNode[]): PageNode[] {
  const start = rows.indexOf(row);
  const end = rows.findIndex((other, at) => at > start && depthOf(other) <= depthOf(row));
  return rows.slice(start, end === -1 ? undefined : end);
}

function placeAmong(others: PageNode[], present: number, { to }: Move): number | undefined {
  if (typeof to === 'object') return others.includes(to.row) ? others.indexOf(to.row) + Number(to.isAfter) : present;
  const index = present + (to === 'up' ? -1 : to === 'down' ? 1 : 0);
  return index >= 0 && index <= others.length ? index : undefined;
}

/** The depth nearest to the wanted one at which the group neither hangs in the air nor takes the next row's children. */
function depthAt(
  group: PageNode[],
  before: PageNode | undefined,
  after: PageNode | undefined,
  wanted: number,
  limit: number,
) {
  const [row] = group as [PageNode];
  const height = Math.max(...group.map(depthOf)) - depthOf(row);
  const below =
    !before || hasClass(row, 'tabledrag-root') ? 0 : depthOf(before) + Number(!hasClass(before, 'tabledrag-leaf'));
  const most = Math.min(below, limit > 0 ? limit - height : Infinity);
  return Math.max(depthOf(after), Math.min(wanted, most), 0);
}

function indent(group: PageNode[], depth: number): void {
  const change = depth - depthOf(group[0]);
  for (const row of group) {
    const cell = row.children.find(isNode)!;
    const count = depthOf(row) + change;
    for (const node of [cell, ...descendants(cell.children)])
      node.children = node.children.filter((child) => !isIndent(child));
    const step = () =>
      createNode('tag', 'div', { attributes: { class: 'js-indentation indentation' }, children: ['\u00a0'] });
    cell.children.unshift(...Array.from({ length: count }, step));
  }
}

function inputsFor(
  rule: Rule,
  group: PageNode[],
  rows: PageNode[],
  others: PageNode[],
  handle: FormHandle,
): [string, unknown][] {
  const [row] = group as [PageNode];
  const target = controlIn(row, rule.target);
  if (!target) return [];
  const parentOf = (child: PageNode) =>
    rows.slice(0, rows.indexOf(child)).findLast((other) => depthOf(other) < depthOf(child));
  const valueOf = (control: PageNode | undefined) => control && handle.getInput(nameOf(control));

  if (rule.action === 'depth') {
    return group.map((member) => [nameOf(controlIn(member, rule.target) ?? target), String(depthOf(member))]);
  }
  if (rule.action === 'match' && rule.relationship === 'parent') {
    const parent = parentOf(row);
    // At the top, a row has the parent that the other rows there have.
    const top = others.find((other) => depthOf(other) === 0);
    const value = parent ? valueOf(controlIn(parent, rule.source)) : top && valueOf(controlIn(top, rule.target));
    return value === undefined ? [] : [[nameOf(target), value]];
  }
  if (rule.action !== 'order') return [];

  const weights = rows
    .filter((other) => parentOf(other) === parentOf(row))
    .flatMap((other) => controlIn(other, rule.target) ?? []);
  const choices = toList(target.properties['#options']).map((option) => toText(toData(option).value));
  const least = Math.min(...weights.map((weight) => Number(valueOf(weight)) || 0));
  return weights.map((weight, index) => [
    nameOf(weight),
    choices[Math.min(index, choices.length - 1)] ?? String(least + index),
  ]);
}
