import { createServer } from 'node:http';
import { createServer as createViteServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { OVERRIDES_LINK_2, SOURCE_LINK_1, STORAGE_1, STORAGE_KEY_1, TEXT } from './frozen';
import { eventually, root, setUpPlayground, textOf, valueOf, visit } from './playground';

const { open, serve } = setUpPlayground();

test.each([
  ['PHP', "$form['city'] = ['#type' => 'textfield', '#title' => t('City')];"],
  ['YAML', "city:\n  '#type': textfield\n  '#title': City"],
  ['JSON', '{ "city": { "#type": "textfield", "#title": "City" } }'],
])('renders pasted %s, and shows its live values', async (language, text) => {
  const { page, result, paste } = await open();
  await paste(text);
  await result.getByLabel('City').fill('Ghent');
  await textOf(page.getByRole('tabpanel')).toContain('"city": "Ghent"');
  await textOf(page.locator('.badge')).toBe(language);
});

test('shows a mistake at its line, and keeps the last good result', async () => {
  const { page, result, paste } = await open();
  await result.getByLabel('Your name').fill('Ada');
  await paste('name:\n  #type: textfield');
  await page.getByRole('button', { name: 'Line 2' }).click();
  await textOf(page.locator('.source .cm-activeLine:has(.cm-lintRange-error)')).toContain('#type');
  await textOf(page.locator('.warning')).toContain('last good result');
  await valueOf(result.getByLabel('Your name')).toBe('Ada');

  await paste(TEXT);
  await valueOf(result.getByLabel('Prénom')).toBe('Ada');
  expect(await page.locator('.problem, .warning').count()).toBe(0);
});

test('keeps the last good result when an array parses but cannot be rendered', async () => {
  const { page, result, paste } = await open('', { expectedErrors: /has no "elements"/ });
  await result.getByLabel('Your name').fill('Ada');
  await paste('{ "data": { "type": "webform--webform" } }');
  await textOf(page.locator('.problem')).toContain('has no "elements"');
  await valueOf(result.getByLabel('Your name')).toBe('Ada');
  await paste(TEXT);
  await result.getByLabel('Prénom').waitFor();
  await eventually(() => page.locator('.problem').count()).toBe(0);
});

test('marks the lines of PHP that it skipped, and lists them under Diagnostics', async () => {
  const { page, result, paste } = await open();
  await paste(
    "$form['a'] = [\n  '#type' => 'textfield', '#title' => 'Key',\n  '#default_value' => $config->get('a'),\n];",
  );
  await result.getByLabel('Key').waitFor();
  await textOf(page.locator('.source .cm-lintRange-warning').locator('..')).toContain('#default_value');
  await page.getByRole('button', { name: 'See what was left out' }).click();
  await textOf(page.getByRole('tabpanel')).toContain('a.#default_value is left out');
  await page.getByRole('button', { name: 'Line 3' }).click();
  await textOf(page.locator('.source .cm-activeLine')).toContain('#default_value');
});

test('does not say that nothing is wrong beside a mistake', async () => {
  const { paste, panel } = await open();
  const diagnostics = await panel('Diagnostics');
  await textOf(diagnostics).toContain('Nothing is wrong');
  await paste('name:\n  #type: textfield');
  await textOf(diagnostics).toMatch(/^The array, line 2: YAML reads/);
});

test('says that the result is loading until its look is there', async () => {
  const { page, result } = await open('', { serviceWorkers: 'block' });
  await result.getByLabel('Your name').waitFor();
  const held = new Promise((resolve) => page.route('**/bootstrap-*.js', resolve));
  await page.getByRole('radio', { name: 'Bootstrap 5' }).check();
  await textOf(page.locator('.loading')).toBe('Loading…');
  await (await held).continue();
  await textOf(page.locator('.loading')).toBe('');
});

test('resizes its panes by pointer and by keyboard, and keeps the sizes', async () => {
  const { page } = await open();
  const box = () => page.locator('.source').boundingBox();
  const before = await box();
  await page.getByRole('separator', { name: 'Width' }).hover();
  await page.mouse.down();
  await page.mouse.move(1000, 400, { steps: 4 });
  await page.mouse.up();
  await page.getByRole('separator', { name: 'Height' }).press('ArrowUp');
  await page.reload();
  await eventually(box).toSatisfy(({ width, height }) => Math.abs(width - 985) < 25 && height < before.height);
});

test('links to the manual, whose pages link to each other', async () => {
  const { page } = await open();
  const opened = page.context().waitForEvent('page');
  await page.getByRole('link', { name: 'Manual' }).click();
  const manual = await opened;
  await manual.locator('a[href="docs/parsing.html"]').first().click();
  await textOf(manual.locator('h1')).toContain('PHP');
});

test('says what the live source needs', async () => {
  const { page } = await open();
  await page.getByRole('button', { name: 'Live Drupal' }).click();
  await textOf(page.locator('.source')).toMatch(/npm start.*PHP 8\.3/);
});

describe('overrides', () => {
  async function openOverrides(options?) {
    const playground = await open(OVERRIDES_LINK_2, options);
    await playground.result.getByText('Mine').waitFor();
    await playground.page.getByRole('radio', { name: 'Overrides' }).check();
    const editor = playground.page.getByRole('textbox', { name: 'Overrides' });
    return { ...playground, write: (code) => playground.paste(code, editor) };
  }

  test('are live, and a mistake shows at its line over the last good result', async () => {
    const { page, result, write } = await openOverrides();
    await write(`import { useField } from '@render-array/react';
      function Shout() {
        const { id, value, setValue } = useField<string>();
        return <input id={id} value={value} onChange={({ target }) => setValue(target.value.toUpperCase())} />;
      }
      export default { components: { input: Shout } };`);
    await result.getByLabel('Prénom').fill('Ada');
    await textOf(page.getByRole('tabpanel')).toContain('"name": "ADA"');

    await write('const a = 1;\nconst b = <p>;');
    await textOf(page.locator('.problem')).toMatch(/^Line 2 /);
    await valueOf(result.getByLabel('Prénom')).toBe('ADA');
    await write("import x from 'left-pad'; export default x;");
    await textOf(page.locator('.problem')).toContain('"left-pad" cannot be imported');
  });

  test('start from the inspector, and keep what was typed', async () => {
    const { page, result, panel } = await open();
    const inspector = await panel('Inspector');
    await result.getByLabel('Your name').click();
    await result.getByLabel('Your name').fill('Ada');
    await textOf(inspector.locator('.props')).toMatch(/attributes: \{.*name: "name"/);
    await inspector.getByRole('button', { name: 'Try it' }).click();
    await textOf(page.getByRole('textbox', { name: 'Overrides' })).toContain('input__textfield');
    await eventually(() => result.getByLabel('Your name').getAttribute('data-ra-component')).toBe('MyInputTextfield');
    await valueOf(result.getByLabel('Your name')).toBe('Ada');
  });

  test('reach neither the playground, its storage nor its server, and cannot break it with a message', async () => {
    const { page, result, write } = await openOverrides({ expectedErrors: /Content Security Policy|Fetch API/ });
    await write(`import { use } from 'react';
      const tries = [() => parent.document, () => localStorage.length, () => document.cookie, () => fetch('index.html', { mode: 'no-cors' })];
      const outcomes = Promise.allSettled(tries.map(async (attempt) => attempt()));
      parent.postMessage({ playground: { type: 'report', report: { failure: {} } } }, '*');
      parent.postMessage({ playground: { type: 'answers', id: 'states', answers: { a: 1 } } }, '*');
      parent.postMessage({ playground: { type: 'path', path: '/user/logout' } }, '*');
      export default { components: { input: () => <output>{use(outcomes).map(({ status }) => status).join()}</output> } };`);
    await textOf(result.locator('output')).toBe('rejected,rejected,rejected,rejected');
    const saved = await page.evaluate((key) => JSON.parse(localStorage[key]), STORAGE_KEY_1);
    expect([saved.answers.states, saved.path]).toEqual([undefined, '/user/login']);
    expect(await page.locator('.problem').count()).toBe(0);
  });

  test('do not run when their page is opened outside the sandbox', async () => {
    const { page } = await open();
    await page.goto(new URL('sandbox.html', page.url()).href);
    await textOf(page.locator('body')).toContain('runs only in');
  });
});

test('shows the errors, and then the submission', async () => {
  const { page, result } = await open();
  await result.getByRole('button', { name: 'Send' }).click();
  await textOf(page.getByRole('textbox', { name: 'Errors' })).toContain('"name"');
  await result.getByLabel('Your name').fill('Ada');
  await result.getByRole('button', { name: 'Send' }).click();
  await textOf(page.getByRole('textbox', { name: 'Submitted' })).toContain('"trigger": "actions.submit"');
});

test('shows the tree, the HTML, the cache metadata, the diagnostics and the code', async () => {
  const { paste, panel } = await open();
  await paste("a:\n  '#type': container\n  '#markup': Hello\n  '#cache': { tags: ['node:1'] }\nb:\n  '#type': mystery");
  await textOf(await panel('Cache')).toContain('node:1');
  await textOf(await panel('HTML')).toContain('<div>Hello</div>');
  const tree = await panel('Tree');
  await textOf(tree).toContain('"hook": "container"');
  expect(await tree.innerText()).not.toContain('"element":');
  await textOf(await panel('Code')).toContain('<RenderArray array=');
  const diagnostics = await panel('Diagnostics');
  await textOf(diagnostics).toContain('mystery');
  await paste('[]');
  await textOf(diagnostics).toContain('Nothing is wrong');
});

test('inspects by pointer, and copies an override', async () => {
  const { page, result, panel } = await open();
  const inspector = await panel('Inspector');
  const facts = () => inspector.locator('dd').allTextContents();
  await result.getByLabel('Your name').click();
  await result.getByRole('button', { name: 'Send' }).hover();
  await eventually(facts).toContain('actions.submit');
  await inspector.hover();
  await eventually(facts).toEqual(['name', 'input', 'input__textfield✓ input', '<Input>', 'form_element']);

  await inspector.getByRole('button', { name: 'form_element' }).click();
  await eventually(() => result.locator('[data-inspected]').getAttribute('data-ra-hook')).toBe('form_element');
  await inspector.getByRole('button', { name: 'Copy' }).click();
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toContain('form_element: MyFormElement');
});

test('works by keyboard, and the editor is no trap', async () => {
  const { page, source, result } = await open();
  await result.getByLabel('Your name').waitFor();
  await page.getByRole('tab', { name: 'Values' }).press('ArrowRight');
  await textOf(page.getByRole('tabpanel')).toContain('Point at');
  await source.press('Tab');
  await page.keyboard.press('ArrowLeft');
  expect(await page.getByRole('radio', { name: 'Bare' }).isChecked()).toBe(true);
  for (let stops = 0; stops < 3; stops++) await page.keyboard.press('Tab');
  await textOf(page.getByRole('tabpanel')).toContain('input__textfield');
});

test('gives one array three looks, keeps what was typed, and leaves the playground’s own look alone', async () => {
  const { page, result } = await open();
  const name = result.getByLabel('Your name');
  const corner = () => name.evaluate((input) => getComputedStyle(input).borderRadius);
  const ownLook = () => page.locator('h1').evaluate((title) => getComputedStyle(title).font);
  const before = await ownLook();
  await name.fill('Ada');
  for (const [look, radius] of [
    ['Bare', '0px'],
    ['Stylesheet', '7.5px'],
    ['Bootstrap 5', '6px'],
  ]) {
    await page.getByRole('radio', { name: look }).check();
    await eventually(corner).toBe(radius);
    expect(await name.inputValue()).toBe('Ada');
    expect(await result.getByLabel('What else?').isVisible()).toBe(false);
  }
  expect(await ownLook()).toBe(before);
});

test.each([
  ['MUI', 'mui', 'MuiInputBase-input'],
  ['shadcn/ui', 'shadcn', 'border-input'],
])('loads the look %s on first use, and keeps what was typed', async (label, chunk, className) => {
  const { page, result } = await open('', { serviceWorkers: 'block' });
  const name = result.getByLabel('Your name');
  await name.fill('Ada');
  const loaded = () =>
    name.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map((entry) => entry.name)
        .join(),
    );
  expect(await loaded()).not.toContain(`/${chunk}-`);
  await page.getByRole('radio', { name: label }).check();
  await eventually(() => name.getAttribute('class')).toContain(className);
  expect(await loaded()).toContain(`/${chunk}-`);
  await valueOf(name).toBe('Ada');
});

test('shares a link that opens the same in another browser', async () => {
  const sender = await open();
  await sender.paste(TEXT);
  await sender.page.getByRole('radio', { name: 'Bootstrap 5' }).check();
  await sender.page.getByRole('button', { name: 'RTL' }).click();
  await sender.page.getByRole('button', { name: 'Share' }).click();
  const copied = () => sender.page.evaluate(() => navigator.clipboard.readText());
  await eventually(copied).toContain('dir=rtl');
  const link = await copied();

  const { result } = await open(new URL(link).hash);
  await eventually(() => result.getByLabel('Prénom').getAttribute('class')).toContain('form-control');
  expect(await result.locator('html').getAttribute('dir')).toBe('rtl');
});

test('says that a link is damaged, and still opens', async () => {
  const { page, result } = await open(SOURCE_LINK_1.slice(0, -12));
  await textOf(page.locator('.notices')).toContain('damaged');
  await result.getByLabel('Your name').waitFor();
});

test('keeps an edited link and its answers over a reload, but no password', async () => {
  const { page, result, paste } = await open(SOURCE_LINK_1);
  await paste(`
    city: { '#type': textfield, '#title': City }
    size: { '#type': select, '#title': Size, '#options': { s: Small, l: Large } }
    gift: { '#type': checkbox, '#title': Gift }
    secret: { '#type': password, '#title': Secret }`);
  await result.getByLabel('Secret').fill('hunter2');
  await result.getByLabel('City').fill('Ghent');
  await result.getByLabel('Size').selectOption('l');
  await result.getByLabel('Gift').check();
  const saved = () => page.evaluate((key) => JSON.parse(localStorage[key]).answers, STORAGE_KEY_1);
  await eventually(saved).toEqual({ 'draft-1': { city: 'Ghent', size: 'l', gift: '1' } });

  await page.reload();
  await valueOf(result.getByLabel('City')).toBe('Ghent');
  expect(await result.getByLabel('Size').inputValue()).toBe('l');
  expect(await result.getByLabel('Gift').isChecked()).toBe(true);
  await page.getByRole('button', { name: 'Reset' }).click();
  await valueOf(result.getByLabel('City')).toBe('');
});

test('opens what version 1 stored', async () => {
  const { page, result } = await open();
  await page.evaluate(([key, json]) => localStorage.setItem(key, json), [STORAGE_KEY_1, STORAGE_1]);
  await page.reload();
  await valueOf(result.getByLabel('Prénom')).toBe('Ada');
});

test('keeps an edit while another example is open, and in another tab, until it is discarded', async () => {
  const { page, result, paste } = await open();
  const other = await visit(await page.context().newPage(), page.url());
  await paste(TEXT);
  await other.result.getByLabel('Prénom').waitFor();
  await other.page.getByLabel('Example').selectOption('states');
  await other.result.getByLabel('By post').waitFor();

  await page.reload();
  await page.getByLabel('Example').selectOption({ label: 'A first form (edited)' });
  await result.getByLabel('Prénom').waitFor();
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Restore example' }).click();
  await textOf(result.locator('form')).toContain('Your name');
});

test('says so when storage is full', async () => {
  const { page, result, paste } = await open();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await paste(TEXT);
  await result.getByLabel('Prénom').waitFor();
  await textOf(page.locator('.problem')).toContain('storage is full');
});

test('opens a chosen file, and one dropped on the editor or on the result', async () => {
  const { page, source, result } = await open();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open' }).click();
  await (await chooser).setFiles({ name: 'chosen.yml', mimeType: 'text/yaml', buffer: Buffer.from(TEXT) });
  await result.getByLabel('Prénom').waitFor();

  for (const [name, target] of [
    ['editor', source],
    ['result', result.locator('body')],
  ]) {
    await target.evaluate((element, word) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([`{ "#markup": "On the ${word}" }`], `${word}.json`));
      element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, name);
    await textOf(result.locator('#result')).toBe(`On the ${name}`);
  }
  expect(await page.locator('optgroup[label="Yours"] option').allTextContents()).toEqual([
    'chosen.yml',
    'editor.json',
    'result.json',
  ]);
});

test('lets a pasted array neither navigate nor reach another origin', async () => {
  const requests = [];
  const other = createServer((request, response) => response.end(void requests.push(request.url)));
  await new Promise((resolve) => other.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void other.close());
  const elsewhere = `http://127.0.0.1:${other.address().port}`;

  const { page, result, paste } = await open('', { expectedErrors: /Content Security Policy/ });
  const refresh = { '#tag': 'meta', '#attributes': { 'http-equiv': 'refresh', content: `0;url=${elsewhere}` } };
  await paste(
    JSON.stringify({
      '#attached': { html_head: [[refresh, 'refresh']] },
      markup: { '#markup': `<img src="${elsewhere}/a.png" alt=""><a href="${elsewhere}" target="_top">Away</a>` },
      form: {
        '#type': 'form',
        '#action': elsewhere,
        '#attributes': { target: '_top' },
        go: { '#type': 'submit', '#value': 'Go' },
      },
    }),
  );
  await result.getByRole('link', { name: 'Away' }).click();
  await textOf(page.locator('.notices')).toContain(elsewhere);
  await result.getByRole('button', { name: 'Go' }).click();
  await textOf(page.locator('.notices')).toContain('Submitted');
  expect(page.frames().map((frame) => new URL(frame.url()).pathname)).toEqual(['/play/', '/play/result.html']);
  expect(requests).toEqual([]);
});

test('opens once its server is gone', async () => {
  const server = await serve();
  const { page } = await open('', { server });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await server.close();

  const { result } = await visit(await page.context().newPage(), page.url() + SOURCE_LINK_1);
  await eventually(() => result.getByLabel('Prénom').evaluate((input) => getComputedStyle(input).borderRadius)).toBe(
    '6px',
  );
});

test('runs from source, as `npm start` does', async () => {
  const server = await createViteServer({
    root,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  onTestFinished(() => server.close());
  const { page, result } = await open('', { server });
  await result.getByLabel('Your name').fill('Ada');
  await textOf(page.getByRole('tabpanel')).toContain('"name": "Ada"');
  expect(await result.getByLabel('Your name').evaluate((input) => getComputedStyle(input).borderRadius)).toBe('7.5px');
  await page.getByLabel('Example').selectOption('overrides');
  await result.getByRole('button', { name: 'Send →' }).waitFor();
});
