// Times the module's replies, and the starter's pages, beside Drupal's own HTML. docs/performance.md has the method.
import { installPhp, PHP_ADVICE } from './drupal/findPhp.mjs';
import { NEXT, STARTER, startStarter } from './startStarter.mjs';
import { startSite } from './drupal/startSite.mjs';
import { install, pnpm, run } from './workspace.mjs';

const ROUNDS = Number(process.argv[2] ?? 21);
const FORMAT = '_wrapper_format=render_array';

install();
if (!installPhp()) throw new Error(PHP_ADVICE);
await measureReplies();
if (pnpm(['--filter', 'drupal-next-starter^...', 'run', 'build']) || run('node', [NEXT, 'build', STARTER]))
  process.exit(1);
await measureStarter();
process.exit(0);

/** Stark, with no blocks, prints what the module's theme does. */
function switchToStark(site) {
  return site.php(`
    Drupal::service('module_installer')->install(['render_array_test']);
    Drupal::service('theme_installer')->install(['stark']);
    Drupal::configFactory()->getEditable('system.theme')->set('default', 'stark')->set('admin', 'stark')->save();
    $blocks = Drupal::entityTypeManager()->getStorage('block');
    $blocks->delete($blocks->loadByProperties(['theme' => ['stark', 'render_array_theme']]));`);
}

async function logIn(site) {
  const body = new URLSearchParams({ name: 'admin', pass: 'admin', form_id: 'user_login_form' });
  const response = await fetch(`${site.url}/user/login?${FORMAT}`, { method: 'POST', body });
  return `${response.headers.getSetCookie()[0].split(';')[0]}; big_pipe_nojs=1`;
}

/** Asks for each URL in turn, round after round, and gives the median time and the last response of each. */
async function compare(urls, cookie = '') {
  const results = urls.map(() => ({ times: [] }));
  for (let round = -3; round < ROUNDS; round++) {
    for (const [index, url] of urls.entries()) {
      const start = performance.now();
      const response = await fetch(url, { headers: { cookie } });
      const { byteLength } = await response.arrayBuffer();
      if (!response.ok) throw new Error(`${url} gave ${response.status}.`);
      if (round >= 0) results[index].times.push(performance.now() - start);
      Object.assign(results[index], { headers: response.headers, kB: Math.round(byteLength / 1000) });
    }
  }
  return results.map(({ times, ...rest }) => ({
    ms: Number(times.sort((a, b) => a - b)[ROUNDS >> 1].toFixed(1)),
    ...rest,
  }));
}

async function measureReplies() {
  const site = await startSite();
  await switchToStark(site);
  const admin = await logIn(site);
  const pages = [
    ['/node/1', ''],
    ...['/node/1', '/node/add/article', '/admin/content', '/admin/people/permissions'].map((path) => [path, admin]),
    ...[100, 1000, 5000].map((count) => [`/test/large/${count}`, admin]),
  ];
  const hits = ({ headers }) =>
    ['x-drupal-cache', 'x-drupal-dynamic-cache'].filter((name) => headers.get(name) === 'HIT').join() || 'none';
  const rows = [];
  for (const [path, cookie] of pages) {
    const [html, reply] = await compare([site.url + path, `${site.url}${path}?${FORMAT}`], cookie);
    const ratio = Number((reply.ms / html.ms).toFixed(2));
    rows.push({
      path,
      as: cookie ? 'admin' : 'visitor',
      html: html.ms,
      reply: reply.ms,
      ratio,
      kB: `${html.kB} / ${reply.kB}`,
      hits: `${hits(html)} / ${hits(reply)}`,
    });
  }
  console.table(rows);
  site.stop();
}

async function measureStarter() {
  const { url, site, stop } = await startStarter();
  await switchToStark(site);
  const rows = [];
  for (const [as, cookie] of [
    ['visitor', ''],
    ['admin', await logIn(site)],
  ]) {
    for (const path of ['/node/1', '/node']) {
      const [html, starter] = await compare([site.url + path, url + path], cookie);
      rows.push({ path, as, html: html.ms, starter: starter.ms, cache: starter.headers.get('x-render-array-cache') });
    }
  }
  console.table(rows);
  stop();
}
