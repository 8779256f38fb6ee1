import { request as send } from 'node:http';

/** Passes a request under `/drupal` on to a site, as the simplest proxy would. Says whether it was one. */
export function forward(request, response, site) {
  if (!request.url.startsWith('/drupal/')) return false;
  const headers = { ...request.headers, host: new URL(site.url).host, connection: 'close' };
  const upstream = send(
    site.url + request.url.slice('/drupal'.length),
    { method: request.method, headers },
    (answer) => {
      response.removeHeader('content-type');
      response.writeHead(answer.statusCode, answer.headers);
      answer.pipe(response);
    },
  );
  upstream.on('error', () => response.destroy());
  request.pipe(upstream);
  return true;
}
