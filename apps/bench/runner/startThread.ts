import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { FormSpec } from '../src/listFields.ts';
import { bundle } from './bundle.ts';
import type { Name } from './readOptions.ts';

/** Builds a contender's server into `folder`, and gives the file. */
export async function buildServer(name: Name, folder: string, minify = true): Promise<string> {
  const { script } = await bundle(
    `import { parentPort } from 'node:worker_threads';
     import { contender } from './contenders/${name}';
     import { createServerApi } from './createServerApi';
     export const { time } = createServerApi(contender);
     parentPort?.on('message', (args) => parentPort.postMessage(time(...args)));`,
    { forNode: true, minify },
  );
  const file = join(folder, `${name}.server.mjs`);
  writeFileSync(file, script);
  return file;
}

/** Runs a server in a thread, so that contenders share neither a heap nor React's compiled code. */
export function startThread(file: string) {
  const worker = new Worker(file);
  return {
    async time(spec: FormSpec, duration: number, isConstant: boolean): Promise<number> {
      worker.postMessage([spec, duration, isConstant]);
      return (await once(worker, 'message'))[0];
    },
    close: () => worker.terminate(),
  };
}
