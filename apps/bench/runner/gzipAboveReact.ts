import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.ts';

/** Kilobytes of minified and gzipped script. */
export interface Size {
  /** The entry, and every chunk that it imports statically. */
  initial: number;
  /** The chunks that are loaded on first use. */
  lazy: number;
}

/** What a module, given as text, adds to a page that has React. */
export async function gzipAboveReact(code: string, project?: string): Promise<Size> {
  const { chunks } = await bundle(code, { external: /^react(-dom)?(\/|$)/, codeSplitting: true, project });
  const initial = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of initial) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) initial.add(chunk);
  }
  const weigh = (some: typeof chunks) => some.reduce((sum, chunk) => sum + gzipSync(chunk.code).length, 0) / 1000;
  return { initial: weigh([...initial]), lazy: weigh(chunks.filter((chunk) => !initial.has(chunk))) };
}
