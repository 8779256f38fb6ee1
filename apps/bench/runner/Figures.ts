import type { FormSpec } from '../src/listFields.ts';
import type { Size } from './gzipAboveReact.ts';
import type { Name } from './readOptions.ts';

/** One contender's figures for one form. Times are in milliseconds, and sizes in kilobytes. */
export type Figures = Partial<Record<Figure, number>>;
export type Figure = keyof typeof FIGURES;

export const FIGURES = {
  mount: { title: 'Mount, script', unit: 'ms' },
  layout: { title: 'Mount with layout', unit: 'ms' },
  first: { title: 'First mount, script', unit: 'ms' },
  server: { title: 'Server', unit: 'ms' },
  constant: { title: 'Server, the same array again', unit: 'ms' },
  key: { title: 'Script per key', unit: 'ms' },
  memory: { title: 'Memory', unit: 'kB' },
};

/** What is left after many mounts, more than before them. */
export interface Leak {
  heap: number;
  nodes: number;
  listeners: number;
}

export interface Run {
  spec: FormSpec;
  figures: Partial<Record<Name, Figures>>;
  leaks: Partial<Record<Name, Leak>>;
}

export type Sizes = Partial<Record<Name, Size>>;
