import { DrupalError } from './DrupalError';
import { REPLY_VERSION, type AjaxReply } from './Reply';

const EMPTY_PAGE = {
  basePath: '',
  title: '',
  messages: [],
  content: {},
  regions: {},
  head: { title: '', meta: [], links: [] },
  language: { code: 'en', direction: 'ltr' },
  settings: {},
} satisfies Partial<AjaxReply>;

/** Reads the module's reply, or throws an error that says what answered instead. */
export async function readReply(response: Response, path: string, isPost: boolean): Promise<AjaxReply> {
  if (response.ok && isFile(response)) throw await fileError(response, path, isPost);
  const text = await response.text();
  const reply = parseReply(text);
  if (!reply) throw explain(response, text, path);
  if (reply.version !== REPLY_VERSION) {
    const outdated = reply.version > REPLY_VERSION ? 'the package @render-array/drupal' : 'the Drupal module';
    const versions = `The module's reply is of version ${reply.version}, and this client reads version ${REPLY_VERSION}`;
    throw new DrupalError('version', `${versions}. Upgrade ${outdated}.`, { status: response.status });
  }
  const isPublic = /(?:^|[\s,])public\b/.test(response.headers.get('cache-control') ?? '');
  const cache = { tags: [], contexts: [], maxAge: 0, ...reply.cache, isPublic };
  return { ...EMPTY_PAGE, ...reply, cache, path };
}

type SentReply = Partial<AjaxReply> & Pick<AjaxReply, 'version' | 'status'>;

function parseReply(text: string): SentReply | undefined {
  try {
    const reply = JSON.parse(text) as Partial<AjaxReply> | null;
    return typeof reply?.version === 'number' ? ({ status: 200, ...reply } as SentReply) : undefined;
  } catch {
    return undefined;
  }
}

function isFile({ headers }: Response): boolean {
  const type = headers.get('content-type') ?? 'text/plain';
  return headers.has('content-disposition') || !/^(?:text\/(?:html|plain)|application\/json)\b/.test(type);
}

/** A link's file can be asked for again, by the browser. A post's cannot, so it is kept. */
async function fileError(response: Response, path: string, isPost: boolean): Promise<DrupalError> {
  const { headers, status } = response;
  const name = /filename="?([^";]+)/.exec(headers.get('content-disposition') ?? '')?.[1] ?? 'download';
  const file = isPost ? new File([await response.blob()], name) : void response.body?.cancel();
  return new DrupalError('file', `${path} is a file (${headers.get('content-type')}), not a page.`, { status, file });
}

function explain({ status, type, headers }: Response, text: string, path: string): DrupalError {
  const fail = (cause: string, code: 'server' | 'not_a_reply' = 'not_a_reply') =>
    new DrupalError(code, `${path} gave no render array: ${cause}`, { status });
  const start = text.search(/\{"version":\s*\d/);
  if (start > 0) return fail(`PHP printed "${excerpt(text.slice(0, start))}" in front of the JSON.`);
  if (start === 0) return fail(`the JSON is broken, and ends in "${excerpt(text.slice(-100))}".`);
  if (status >= 500 || [408, 409, 413, 429].includes(status)) {
    return fail(`the server answered ${status}, "${excerpt(text)}".`, 'server');
  }
  const advice = 'Is the module render_array enabled on the site that baseUrl names?';
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    return fail(`the answer is an HTTP redirect, which the module never sends. ${advice}`);
  }
  if (/Drupal/.test(headers.get('x-generator') ?? '') || /content="Drupal|data-drupal-|^\[\{"command"/.test(text)) {
    return fail(`Drupal answered in its own format. ${advice}`);
  }
  const kind = /^\s*</.test(text) ? 'an HTML page' : 'text';
  return fail(`${kind} came instead, with status ${status}, perhaps from a proxy: "${excerpt(text)}". ${advice}`);
}

function excerpt(html: string): string {
  const text = /<title>([^<]+)/.exec(html)?.[1] ?? html.slice(0, 2000).replace(/<[^>]*>/g, ' ');
  return text.replace(/\s+/g, ' ').trim().slice(0, 200);
}
