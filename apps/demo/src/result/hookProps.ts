import type { Variables } from '@render-array/react';
import { isValidElement } from 'react';

const LONGEST = 200;
const latest = new Map<string, Readonly<Variables>>();

/** For the provider's `debug` option. It keeps the props of each hook, until the inspector asks. */
export function keepProps(props: Readonly<Variables>): void {
  const marks = props.attributes as Record<string, unknown>;
  latest.set(`${String(marks['data-ra-path'])} ${String(marks['data-ra-hook'])}`, props);
}

/** The props that a hook last rendered an element with, each as a line of text. */
export function describeProps(path: string, hook: string): Record<string, string> {
  const props = Object.entries(latest.get(`${path} ${hook}`) ?? {}).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    props.map(([name, value]) => [name, name === 'element' ? '{ … }' : cut(describe(value, 2))]),
  );
}

function describe(value: unknown, depth: number): string {
  if (isValidElement(value)) return '<…>';
  if (typeof value === 'function') return '() => …';
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(cut(value)) : String(value);
  if (Array.isArray(value))
    return `[${
      depth === 0
        ? '…'
        : value
            .slice(0, 20)
            .map((item) => describe(item, depth - 1))
            .join(', ')
    }]`;
  const entries = Object.entries(value).filter(([name, item]) => item !== undefined && !name.startsWith('data-ra-'));
  if (entries.length === 0) return '{}';
  return `{ ${depth === 0 ? '…' : entries.map(([name, item]) => `${name}: ${describe(item, depth - 1)}`).join(', ')} }`;
}

function cut(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
