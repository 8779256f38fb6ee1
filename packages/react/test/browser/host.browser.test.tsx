import { normalize } from '@render-array/core';
import { RenderArray, RenderArrayProvider } from '@render-array/react';
import fc from 'fast-check';
import { join } from 'node:path';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { launchBrowser, serveEntry } from '../../../../testing/browser';
import { anyArray, markup, settings, timeout } from '../properties/arbitraries';

let browser, server, page;
const crashes = [];

beforeAll(async () => {
  server = await serveEntry(join(import.meta.dirname, 'hostEntry.tsx'));
  browser = await launchBrowser();
  page = await browser.newPage();
  // What an array links to is never fetched, and the page stays where it is.
  await page.route('**', (route) =>
    /^\/(?:page\.\w+|[\w-]+\.js)?$/.test(route.request().url().replace(server.url, ''))
      ? route.continue()
      : route.abort('aborted'),
  );
  page.on('pageerror', (error) => crashes.push(error.message));
});
beforeEach(() => page.goto(server.url));
afterEach(() => expect(crashes.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  server?.close();
});

const show = (array, allow) =>
  page.evaluate(([json, grant]) => window.show(JSON.parse(json), grant), [JSON.stringify(array), allow]);
const PAYLOAD = '<img src="/none" onerror="run()">';

test('settings are not written to an element that has the id drupalSettings', async () => {
  await show({ '#markup': '<p id="drupalSettings">x</p>', '#attached': { drupalSettings: { innerHTML: PAYLOAD } } });
  await page.waitForFunction(() => Object.hasOwn(window, 'drupalSettings'));
  expect(await page.evaluate(() => [document.querySelector('p').innerHTML, window.drupalSettings])).toEqual([
    'x',
    { innerHTML: PAYLOAD },
  ]);
});

test('fields that are named as the members of a form are shown, changed and sent', async () => {
  const membersOf = () =>
    page.evaluate(() => {
      const names = [];
      for (const name in HTMLFormElement.prototype) names.push(name);
      return names;
    });
  const names = [...(await membersOf()), 'correspondingUseElement', 'window'];
  const fields = names.map((name) => [name, { '#type': 'textfield', '#title': name, '#default_value': 'a' }]);
  const form = (more) => ({
    '#type': 'form',
    ...more,
    ...Object.fromEntries(fields),
    go: { '#type': 'submit', '#value': 'Go' },
  });
  await show(form({ '#attributes': { title: 'One' } }));
  await show(form({ '#attributes': { lang: 'en' }, '#prefix': '<hr>' }));
  await page.evaluate(() => {
    document.querySelector('[id="edit-setattribute"]').focus();
    document.execCommand('selectAll');
    document.execCommand('insertText', false, 'typed');
    document.querySelector('[value=Go]').click();
  });
  const [values, posted] = await (await page.waitForFunction(() => window.sent)).jsonValue();
  const wanted = { ...Object.fromEntries(names.map((name) => [name, 'a'])), setAttribute: 'typed' };
  expect([values, posted]).toEqual([wanted, { ...wanted, op: 'Go' }]);
});

test(
  'no array reaches script or takes the page down, mounted or as the HTML of a server',
  { timeout: timeout * 3 },
  async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const name = fc.constantFrom(
      ...'createElement createTextNode activeElement querySelectorAll getElementById body head scripts drupalSettings setAttribute appendChild removeChild parentNode nodeType style'.split(
        ' ',
      ),
    );
    const shadow = fc
      .tuple(fc.constantFrom('img', 'image', 'form', 'input', 'iframe', 'p'), name, name)
      .map(([tag, id, given]) => ({
        '#type': 'form',
        '#attributes': { name: given, style: `outer-h-t-m-l: ${PAYLOAD}` },
        '#attached': { drupalSettings: { innerHTML: PAYLOAD, outerHTML: PAYLOAD } },
        markup: { '#markup': `<${tag} id="${id}" name="${given}"></${tag}>` },
        tag: { '#type': 'html_tag', '#tag': tag, '#attributes': { id, name: given } },
        image: { '#theme': 'image', '#uri': '/none', '#attributes': { name: id } },
        [id]: { '#type': 'textfield', '#id': given },
      }));
    const array = fc.array(
      fc.oneof(
        anyArray,
        shadow,
        markup.map((text) => ({ '#markup': text + PAYLOAD })),
      ),
      { minLength: 1, maxLength: 3 },
    );

    const check = async (array, richMarkup) => {
      try {
        normalize(array);
      } catch {
        return;
      }
      const html = renderToStaticMarkup(
        <RenderArrayProvider allow={{ richMarkup }} onDiagnostic={() => {}}>
          <RenderArray array={array} />
        </RenderArrayProvider>,
      );
      await show(array, { richMarkup });
      expect(await page.evaluate(provoke, html)).toEqual({ hits: [], hasHost: true, shadowed: [] });
      expect(crashes).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(array, fc.boolean(), check), { ...settings, numRuns: settings.numRuns / 2 });
  },
);

/** Adds the server's HTML to the page, and sets off every handler and every script's URL in both. */
async function provoke(html) {
  const all = (selector) => [...Document.prototype.querySelectorAll.call(document, selector)];
  const served = Document.prototype.createElement.call(document, 'div');
  served.append(new Range().createContextualFragment(html));
  all('body')[0].append(served);
  for (const element of all('body *')) {
    for (const type of ['error', 'load', 'click']) EventTarget.prototype.dispatchEvent.call(element, new Event(type));
    for (const name of ['href', 'src', 'action', 'formaction', 'xlink:href']) {
      const url = URL.parse(Element.prototype.getAttribute.call(element, name) ?? '');
      if (url?.protocol === 'javascript:') window.hits.push(url.href);
    }
  }
  await new Promise((resolve) => setTimeout(resolve));
  const shadowed = Object.getOwnPropertyNames(document).filter((name) => name in Document.prototype);
  served.remove();
  return { hits: window.hits, hasHost: all('[data-host]').length === 1, shadowed };
}

describe.each(['replaces', 'inserts before', 'wraps'])('under a translator that %s text', (way) => {
  const translate = () =>
    page.evaluate((way) => {
      const walker = document.createTreeWalker(document.getElementById('root'), NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode())
        if (!walker.currentNode.parentElement.closest('font, option')) texts.push(walker.currentNode);
      for (const text of texts) {
        const font = document.createElement('font');
        if (way === 'replaces') text.replaceWith(font);
        else text.before(font);
        text.remove();
        font.append(way === 'wraps' ? text : text.data);
      }
    }, way);

  test('a reply of #ajax is shown', async () => {
    await show({
      plan: {
        '#type': 'select',
        '#options': { pro: 'Pro', free: 'Free' },
        '#ajax': { callback: 'price', wrapper: 'price' },
      },
      price: { '#type': 'container', '#id': 'price', '#markup': 'Price: <b>20</b> a month' },
    });
    await translate();
    await page.selectOption('select', 'free');
    await expect.poll(() => page.textContent('#price'), { timeout: 30_000 }).toBe('Free');
  });

  test('text that is changed, added or removed is shown so', async () => {
    for (const [markup, text] of [
      ['a<b>1</b>c', 'a1c'],
      ['x<b>2</b>y', 'x2y'],
      ['<i>new</i><b>2</b>y<br>z', 'new2yz'],
      ['end', 'end'],
    ]) {
      await show({ '#markup': markup });
      expect(await page.textContent('#root')).toBe(`Host${text}`);
      await translate();
    }
  });
});
