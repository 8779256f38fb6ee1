import type { Handler } from './createDrupalProxy';

/** How far the two servers' clocks, and the call's journey, may put its time off, in seconds. */
const LEEWAY = 300;
const MOST_BYTES = 10_000_000;

interface Options {
  /** The same as in Drupal's `settings.php`. Without one, every call is refused. */
  secret: string | undefined;
  /** If it throws, Drupal calls again later. */
  invalidate: (tags: string[]) => unknown;
}

/** Makes the handler of the module's signed call, which names the cache tags that have changed. */
export function createRevalidationHandler({ secret, invalidate }: Options): Handler {
  const refuse = (status: number, cause: string) => new Response(cause, { status });
  return async (request) => {
    if (!secret) return refuse(503, 'The front end has no secret to check this call by.');
    const [, time, signature] =
      /^t=(\d+),v1=([0-9a-f]{64})$/.exec(request.headers.get('x-render-array-signature') ?? '') ?? [];
    if (!signature) return refuse(401, 'The call is not signed.');
    if (Math.abs(Date.now() / 1000 - Number(time)) > LEEWAY)
      return refuse(401, 'The call is too old, or a clock is wrong.');
    const body = await readText(request);
    if (body === undefined) return refuse(413, `The call is larger than ${MOST_BYTES} bytes.`);
    if (!(await isSigned(`${time}.${body}`, signature, secret)))
      return refuse(401, 'The call is signed with another secret.');

    const { version, tags } = JSON.parse(body) as { version: number; tags: string[] };
    if (version !== 1)
      return refuse(400, `The call is of version ${version}. Upgrade the package @render-array/drupal.`);
    await invalidate(tags);
    return new Response(null, { status: 204 });
  };
}

async function readText({ body }: Request): Promise<string | undefined> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  for (let part; (part = await reader?.read()) && !part.done;) {
    if ((text += part.value).length > MOST_BYTES) return void reader!.cancel();
  }
  return text;
}

async function isSigned(text: string, signature: string, secret: string): Promise<boolean> {
  const bytes = (given: string) => new TextEncoder().encode(given);
  const key = await crypto.subtle.importKey('raw', bytes(secret), { name: 'HMAC', hash: 'SHA-256' }, false, ['verify']);
  const expected = Uint8Array.from(signature.match(/../g)!, (pair) => parseInt(pair, 16));
  return crypto.subtle.verify('HMAC', key, expected, bytes(text));
}
