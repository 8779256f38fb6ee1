import { readFileSync } from 'node:fs';
import { RenderArray } from '@render-array/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../testing/browser';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const css = read('packages/react/styles.css');
const print = (array) => renderToString(createElement(RenderArray, { array }));
const fields = { name: { '#type': 'textfield', '#title': 'Name' }, save: { '#type': 'submit', '#value': 'Save' } };

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

async function show(html, options?) {
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  await page.setContent(`<!doctype html>${html}<style id="ours">${css}</style>`);
  const style = (selector, name) => page.$eval(selector, (tag, property) => getComputedStyle(tag)[property], name);
  return { page, style };
}

test('leaves the host page alone, even where that has Drupal’s class names', async () => {
  const { page } = await show(`
    <div class="host js-form-wrapper">${print({ '#type': 'form', ...fields })}</div>
    <section class="host">
      <form><div class="js-form-item form-item"><label class="form-required">A</label><input class="form-text"></div></form>
      <button class="button">B</button><a href="#">C</a><details><summary>D</summary></details>
      <table><tr><td class="description">E</td></tr></table><p class="visually-hidden">F</p>
    </section>`);
  const styles = () =>
    page.$$eval('html, body, .host, section *', (tags) =>
      tags.map((tag) => {
        const style = getComputedStyle(tag);
        // What holds our form grows with it.
        const skipped = tag.querySelector('[data-ra-form]') ? /^--ra-|height|block-size|origin/ : /^--ra-/;
        return [...style]
          .filter((name) => !skipped.test(name))
          .map((name) => `${name}: ${style.getPropertyValue(name)}`);
      }),
    );
  const withOurs = await styles();
  await page.$eval('#ours', (tag) => tag.remove());
  expect(withOurs).toEqual(await styles());
});

test.each([
  ['a form', print({ '#type': 'form', ...fields })],
  ['fields with no form tag', print(fields)],
])('styles %s, by variables set on an ancestor', async (_, html) => {
  const { style } = await show(`<div style="--ra-radius: 3px">${html}</div>`);
  expect(await style('.form-text', 'borderRadius')).toBe('3px');
  expect(await style('.button', 'borderRadius')).toBe('3px');
  expect(await style('label', 'display')).toBe('block');
});

test('styles other content only under the class render-array', async () => {
  const table = print({ '#type': 'table', '#rows': [['a']] });
  const { style } = await show(`${table}<div class="render-array">${table}</div>`);
  expect(await style('body > table', 'borderCollapse')).toBe('separate');
  expect(await style('div > table', 'borderCollapse')).toBe('collapse');
});

test('loses to the weakest rule of the host, except that what #states hides stays hidden', async () => {
  const more = { '#type': 'textfield', '#states': { visible: { ':input[name="name"]': { filled: true } } } };
  const host = '<style>* { border-radius: 1px } .form-item { display: flex !important }</style>';
  const { style } = await show(host + print({ '#type': 'form', ...fields, more }));
  expect(await style('.form-text', 'borderRadius')).toBe('1px');
  expect(await style('.form-item-more', 'display')).toBe('none');
});

test('goes dark only on a page that does', async () => {
  const form = print({ '#type': 'form', ...fields });
  const { style } = await show(`${form}<div style="color-scheme: light dark">${form}</div>`, { colorScheme: 'dark' });
  expect(await style('body > form .form-text', 'backgroundColor')).toBe('rgb(255, 255, 255)');
  expect(await style('div > form .form-text', 'color')).toBe('rgb(255, 255, 255)');
});

test('has each of its variables in the docs', () => {
  const declared = /:root[^}]*/.exec(css)[0].match(/--ra-[\w-]+(?=:)/g);
  expect(
    read('docs/styling.md')
      .match(/(?<=^\| `)--ra-[\w-]+/gm)
      .sort(),
  ).toEqual(declared.sort());
});
