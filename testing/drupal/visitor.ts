import { createDrupalClient } from '@render-array/drupal/client';

/** PHP that has Drupal print its own pages with its stock templates, and with nothing around their content. */
export const USE_STARK = `
  Drupal::service('theme_installer')->install(['stark']);
  Drupal::configFactory()->getEditable('system.theme')->set('default', 'stark')->set('admin', 'stark')->save();
  $blocks = Drupal::entityTypeManager()->getStorage('block');
  $blocks->delete($blocks->loadByProperties(['theme' => 'stark']));`;

/** Someone with cookies, who asks a site for its HTML or its arrays. A user's password is their name. */
export async function createVisitor(site, name) {
  // Without this one, BigPipe would leave parts of the HTML to a script.
  const cookies = new Map([['big_pipe_nojs', '1']]);
  async function send(url, init = {}) {
    const headers = new Headers(init.headers);
    headers.set('cookie', [...cookies].map((pair) => pair.join('=')).join('; '));
    const response = await fetch(url, { ...init, headers, redirect: 'manual' });
    for (const line of response.headers.getSetCookie()) {
      const [, key, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value === 'deleted') cookies.delete(key);
      else cookies.set(key, value);
    }
    return response;
  }
  const client = createDrupalClient({ baseUrl: site.url, fetch: send });
  if (name) await client.post('/user/login', new URLSearchParams({ name, pass: name, form_id: 'user_login_form' }));
  return { client, fetch: (path, init) => send(site.url + path, init) };
}
