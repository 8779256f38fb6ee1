import { createDrupalClient, DrupalError, type DrupalPageData } from '@render-array/drupal/client';
import { askDrupal, originOf, PREFIX } from './drupal';

/** Drupal's answer to a visitor's request: a page, or something else that is passed on as it is. */
export type Answer = { page: DrupalPageData; headers: Headers } | { other: Response };

/** Asks Drupal for the page at a request's address. If the request is a form's post, it goes with it. */
export async function loadPage(request: Request, path: string): Promise<Answer> {
  const baseUrl = originOf(request) + PREFIX;
  let answer: Response | undefined;
  const client = createDrupalClient({
    baseUrl,
    async fetch(url) {
      const headers = new Headers([...request.headers].filter(([name]) => !/^(?:if-|range$)/.test(name)));
      const method = request.method === 'HEAD' ? 'GET' : request.method;
      answer = await askDrupal(request, String(url).slice(baseUrl.length), { method, headers });
      // A file is left unread, to be passed on.
      const isFile =
        answer.headers.has('content-disposition') || !/json|html|plain/.test(answer.headers.get('content-type') ?? '');
      return isFile ? new Response(null, answer) : answer.clone();
    },
  });

  try {
    return { page: await client.get(path, { redirect: 'manual' }), headers: answer!.headers };
  } catch (error) {
    if (!(error instanceof DrupalError)) throw error;
    // A file, a feed, a route's own JSON or text such as robots.txt, or the proxy's refusal.
    const isDocument = answer?.headers.get('content-type')?.startsWith('text/html');
    if (answer && error.code !== 'version' && (error.code === 'file' || !isDocument)) return { other: answer };
    console.error(error.message);
    const status = error.code === 'path' ? 404 : error.status && error.status >= 400 ? error.status : 502;
    return { other: new Response('The page is not available.', { status }) };
  }
}
