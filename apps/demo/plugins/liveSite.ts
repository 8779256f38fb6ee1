import { randomUUID } from 'node:crypto';
import { request as forward, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Plugin } from 'vite';

type Status = { state: 'starting' } | { state: 'ready'; baseUrl: string } | { state: 'failed'; reason: string };

/**
 * Puts a Drupal site behind the development server, once `site` resolves. `live.json` tells the page how far it is.
 * The site's path is a secret, so that no pasted array can name it in an image or a link.
 */
export function liveSite(site: Promise<{ url: string }>): Plugin {
  const baseUrl = `/drupal-${randomUUID()}`;
  let status: Status = { state: 'starting' };
  site.then(
    () => (status = { state: 'ready', baseUrl }),
    (error: Error) => (status = { state: 'failed', reason: error.message }),
  );

  return {
    name: 'live-site',
    configureServer({ middlewares }) {
      for (const path of ['/live.json', baseUrl]) {
        middlewares.use(path, (request, response, next) => {
          if (isFromPlayground(request)) next();
          else response.writeHead(403).end('The live site answers only the playground, on this machine.');
        });
      }
      middlewares.use('/live.json', (_request, response) => {
        response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' });
        response.end(JSON.stringify(status));
      });
      middlewares.use(
        baseUrl,
        (request, response, next) => void site.then(({ url }) => pass(request, response, url), next),
      );
    },
  };
}

/** The site's password is no secret. A browser marks what the sandboxed frame or another site asks for. */
function isFromPlayground({ socket, headers }: IncomingMessage): boolean {
  const isLoopback = /^(?:::1$|(?:::ffff:)?127\.)/.test(socket.remoteAddress ?? '');
  return isLoopback && /^(?:same-origin|none)$/.test(String(headers['sec-fetch-site'] ?? 'none'));
}

function pass(request: IncomingMessage, response: ServerResponse, siteUrl: string): void {
  const { hostname, port, host } = new URL(siteUrl);
  const { method, url: path } = request;
  const sent = forward({ hostname, port, method, path, headers: { ...request.headers, host } }, (answer) => {
    answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
  });
  sent.on('error', () =>
    response.headersSent ? response.destroy() : response.writeHead(502).end('The site is down.'),
  );
  request.pipe(sent);
}
