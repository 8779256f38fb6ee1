import type { FormSpec } from '../src/listFields.ts';
import { FIGURES, type Figure, type Run, type Sizes } from './Figures.ts';
import { MOUNTS } from './measureLeak.ts';
import { CONTENDERS, type Name } from './readOptions.ts';

export function printRun({ spec, figures, leaks }: Run): void {
  const measured = entries(figures);
  const columns = (Object.keys(FIGURES) as Figure[]).filter((figure) => measured[0]?.[1][figure] !== undefined);
  const rows = measured.map(([name, own]) => [
    CONTENDERS[name],
    ...columns.map((figure) => {
      const floor = name === 'floor' ? undefined : figures.floor?.[figure];
      return `${format(own[figure]!)} ${FIGURES[figure].unit}${floor ? ` (${format(own[figure]! / floor)}×)` : ''}`;
    }),
  ]);
  printTable(describeSpec(spec), ['', ...columns.map((figure) => FIGURES[figure].title)], rows);
  printTable(
    `Left after ${MOUNTS} mounts of ${describeSpec(spec)}`,
    ['', 'Heap', 'DOM nodes', 'Listeners'],
    entries(leaks).map(([name, leak]) => [
      CONTENDERS[name],
      `${format(leak.heap)} kB`,
      `${leak.nodes}`,
      `${leak.listeners}`,
    ]),
  );
}

export function printSizes(sizes: Sizes): void {
  const rows = entries(sizes).map(([name, size]) => [
    CONTENDERS[name],
    `${format(size.initial)} kB`,
    `${format(size.lazy)} kB`,
  ]);
  printTable('Script above React', ['', 'gzip', 'Loaded on first use'], rows);
}

export function printTable(title: string, head: string[], rows: string[][]): void {
  if (rows.length === 0) return;
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`### ${title}\n\n${lines.join('\n')}\n`);
}

export function describeSpec({ size, states, allText }: FormSpec): string {
  return `${size.toLocaleString('en')}${allText ? ' text' : ''} fields${states ? ', a fifth with #states' : ''}`;
}

export function format(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

function entries<T>(byName: Partial<Record<Name, T>>) {
  return Object.entries(byName) as [Name, T][];
}
