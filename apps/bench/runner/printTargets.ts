import { FIGURES, type Figure, type Run, type Sizes } from './Figures.ts';
import type { Size } from './gzipAboveReact.ts';
import { MOUNTS } from './measureLeak.ts';
import { describeSpec, format, printTable } from './print.ts';
import { CONTENDERS, SCHEMA_PEERS } from './readOptions.ts';

/** A target, its figure and whether it is met. Nothing, where this run did not measure it. */
type Verdict = [target: string, figure: string, isMet: boolean] | undefined;

const SIZE = 1000;

export function printTargets(runs: Run[], sizes: Sizes, imports: [title: string, most: number, size: Size][]): void {
  for (const run of runs.filter(({ spec }) => spec.size === SIZE)) {
    const variant = runs.filter(({ spec }) => spec.states === run.spec.states && spec.allText === run.spec.allText);
    printVerdicts(`Targets: ${describeSpec(run.spec)}`, [...speed(run), ...growth(variant), ...variant.map(leak)]);
  }
  const ours = sizes.ours?.initial;
  printVerdicts('Targets for size', [
    ...imports.map(([title, most, { initial, lazy }]): Verdict => [
      `${title}: at most ${most} kB gzip`,
      `${format(initial)} kB, and ${format(lazy)} kB on first use`,
      initial <= most,
    ]),
    ...SCHEMA_PEERS.map((peer) => ratio(`gzip, to ${CONTENDERS[peer]}`, ours, sizes[peer]?.initial, 1)),
  ]);
}

function printVerdicts(title: string, verdicts: Verdict[]): void {
  const rows = verdicts.flatMap((row) => (row ? [[row[0], row[1], row[2] ? 'met' : '**missed**']] : []));
  printTable(title, ['Target', 'Figure', ''], rows);
}

function speed({ spec, figures }: Run): Verdict[] {
  const against = (name: keyof typeof figures, figure: Figure, most: number) =>
    ratio(
      `${FIGURES[figure].title} at 1,000, to ${CONTENDERS[name]}`,
      figures.ours?.[figure],
      figures[name]?.[figure],
      most,
    );
  return [
    against('floor', 'mount', 1.5),
    against('floor', 'layout', 1.5),
    against('react-hook-form', 'first', 1),
    spec.states ? undefined : against('floor', 'server', spec.allText ? 2.2 : 1.8),
    ratio('Server, the same array again, to a fresh one', figures.ours?.constant, figures.ours?.server, 1),
    against('react-hook-form', 'key', 2),
    ...(Object.keys(FIGURES) as Figure[]).map((figure) => {
      const peers = SCHEMA_PEERS.filter((peer) => figures[peer]?.[figure] !== undefined);
      const [best] = peers.sort((a, b) => figures[a]![figure]! - figures[b]![figure]!);
      const verdict = best && against(best, figure, 1);
      if (verdict) verdict[0] += ` (the best of ${peers.length} schema-driven)`;
      return verdict;
    }),
  ];
}

function growth(runs: Run[]): Verdict[] {
  return runs.flatMap((small) => {
    const large = runs.find(({ spec }) => spec.size === small.spec.size * 10);
    if (!large) return [];
    const step = [large, small].map(({ spec }) => spec.size.toLocaleString('en')).join(' fields to ');
    return (['mount', 'layout', 'server', 'memory', 'key'] as const).map((figure) => {
      return ratio(`${FIGURES[figure].title}, ${step}`, large.figures.ours?.[figure], small.figures.ours?.[figure], 12);
    });
  });
}

/** The heap of a page that leaks nothing still moves a little, as V8 compiles and drops code. */
function leak({ spec, leaks: { ours } }: Run): Verdict {
  if (!ours) return undefined;
  return [
    `${MOUNTS} mounts of ${spec.size.toLocaleString('en')} fields leave no node, no listener and under 1 kB each`,
    `${ours.nodes} nodes, ${ours.listeners} listeners, ${format(ours.heap / MOUNTS)} kB each`,
    ours.nodes <= 0 && ours.listeners <= 0 && ours.heap < MOUNTS,
  ];
}

function ratio(what: string, ours: number | undefined, other: number | undefined, most: number): Verdict {
  if (ours === undefined || other === undefined) return undefined;
  return [`${what}: at most ${most}×`, `${format(ours / other)}×`, ours / other <= most];
}
