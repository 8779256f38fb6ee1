import { resolve } from 'node:path';
import tailwind from '@tailwindcss/vite';
import { build, type Plugin, type ResolvedConfig, type Rolldown } from 'vite';

export const SANDBOX_SCRIPT = 'sandbox.js';

/**
 * Bundles the sandboxed frame as one classic script. That frame has no origin, so it could load modules only from a
 * host that opened them to every other site too.
 */
export function sandbox(): Plugin {
  let config: ResolvedConfig;
  let bundled: Promise<string> | undefined;
  return {
    name: 'sandbox',
    configResolved: (resolved) => void (config = resolved),
    watchChange: () => void (bundled = undefined),
    configureServer(server) {
      server.middlewares.use(`/${SANDBOX_SCRIPT}`, (_request, response, next) => {
        (bundled ??= bundle(config)).then(
          (code) => response.setHeader('content-type', 'text/javascript').end(code),
          next,
        );
      });
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: SANDBOX_SCRIPT, source: await bundle(config) });
    },
  };
}

async function bundle({ root, resolve: { alias, dedupe }, isProduction }: ResolvedConfig): Promise<string> {
  const built = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [tailwind()],
    resolve: { alias, dedupe },
    define: { 'process.env.NODE_ENV': JSON.stringify(isProduction ? 'production' : 'development') },
    build: {
      write: false,
      lib: { entry: resolve(root, 'src/sandbox/main.tsx'), formats: ['iife'], name: 'sandbox' },
      rolldownOptions: { output: { keepNames: true } },
    },
  });
  return (built as Rolldown.RolldownOutput[])[0]!.output[0].code;
}
