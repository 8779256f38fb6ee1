import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bundle } from './bundle.ts';
import type { Name } from './readOptions.ts';

/** Builds a contender's page, and serves it until the process ends. */
export async function serve(name: Name, minify = true) {
  const { script, style } = await bundle(
    `import { contender } from './contenders/${name}';
     import { createPageApi } from './createPageApi';
     globalThis.bench = createPageApi(contender);`,
    { minify },
  );
  const page = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><style>${style}</style>
    <script type="module" src="/page.js"></script>`;
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', url === '/page.js' ? 'text/javascript' : 'text/html');
    response.end(url === '/page.js' ? script : page);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, script };
}
