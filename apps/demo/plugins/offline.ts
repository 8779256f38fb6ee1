import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { SANDBOX_SCRIPT } from './sandbox.ts';

/** Adds a service worker that knows every file of the build. */
export function offline(): Plugin {
  return {
    name: 'offline',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const hash = createHash('sha256');
      for (const file of Object.values(bundle)) hash.update(file.type === 'asset' ? file.source : file.code);
      // A service worker cannot answer a frame that has no origin.
      const files = ['./', ...Object.keys(bundle).filter((name) => name !== SANDBOX_SCRIPT)];
      const build = { id: hash.digest('hex').slice(0, 12), files };
      const worker = readFileSync(new URL('serviceWorker.js', import.meta.url), 'utf8');
      const source = `const BUILD = ${JSON.stringify(build)};\n${worker}`;
      this.emitFile({ type: 'asset', fileName: 'serviceWorker.js', source });
    },
  };
}
