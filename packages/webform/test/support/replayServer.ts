import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { conformance } from '../../../../testing/recordings';

const folder = join(conformance, 'webform-http');
export const exchanges = JSON.parse(readFileSync(join(folder, 'exchanges.json'), 'utf8'));

/** The config export of one of the forms that the exchanges were recorded on. */
export const configOf = (id) =>
  readFileSync(join(folder, 'webforms.yml'), 'utf8')
    .split('\n---\n')
    .find((text) => text.startsWith(`id: ${id}\n`));

const HEADERS = ['Content-Type', 'Content-Disposition', 'Cookie', 'X-CSRF-Token'];

/** Answers the exchanges that `expect` names, in order, and refuses any request that differs from the next one. */
export async function startReplayServer() {
  const queue = [];
  const refused = [];
  const replayed = new Set();
  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString();
    const next = queue.shift();
    if (typeof next === 'function') return next(request, response, text);

    const seen = {
      method: request.method,
      path: decodeURIComponent(request.url),
      requestHeaders: Object.fromEntries(
        HEADERS.map((name) => [name, request.headers[name.toLowerCase()]]).filter(([, value]) => value),
      ),
      requestBody: typeof next?.requestBody === 'object' ? JSON.parse(text) : text || undefined,
    };
    if (!next || Object.keys(seen).some((key) => !isDeepStrictEqual(seen[key], next[key]))) {
      refused.push(seen);
      return response.writeHead(418).end();
    }
    replayed.add(next.name);
    answerWith(next, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    /** Each is the name of a recorded exchange, or a function that answers in its place. */
    expect: (...names) => queue.push(...names.map((name) => (typeof name === 'function' ? name : exchange(name)))),
    /** The requests that were refused, and the exchanges that were never asked for. */
    leftovers: () => [...refused.splice(0), ...queue.splice(0)],
    /** The exchanges whose request no test has made. */
    neverAsked: () => exchanges.map(({ name }) => name).filter((name) => !replayed.has(name)),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export function exchange(name) {
  const found = exchanges.find((each) => each.name === name);
  if (!found) throw new Error(`No exchange is named "${name}".`);
  return found;
}

export function answerWith({ status, contentType, responseBody }, response) {
  response.writeHead(status, { 'content-type': contentType });
  response.end(typeof responseBody === 'string' ? responseBody : JSON.stringify(responseBody));
}
