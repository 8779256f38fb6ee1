import { createRenderCache, startLazyBuilders } from '@render-array/core';
import { RenderArray, RenderArrayProvider } from '@render-array/react';
import { renderToReadableStream } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

const page = (builder) => ({
  '#type': 'container',
  top: { '#markup': '<h1>Shell</h1>' },
  slow: { '#lazy_builder': [builder, ['Late']], '#create_placeholder': true },
  end: { '#markup': '<p>End</p>' },
});

async function open(array, options) {
  const stream = await renderToReadableStream(
    <RenderArrayProvider {...options}>
      <RenderArray array={array} />
    </RenderArrayProvider>,
  );
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  return async function readUntil(ending) {
    let text = '';
    for (let chunk; !(ending && text.includes(ending)) && !(chunk = await reader.read()).done;) text += chunk.value;
    return text;
  };
}

test.each([
  ['named in the array', (callbacks) => [page('slow'), { callbacks }]],
  ['started by a server component', (callbacks) => [startLazyBuilders(page('slow'), { callbacks }), {}]],
])('the shell is sent before a builder that is %s', async (_name, prepare) => {
  let finish;
  const gate = new Promise((resolve) => (finish = resolve));
  const slow = vi.fn(async (word) => (await gate, { '#markup': `<b>${word}</b>` }));
  const [array, options] = prepare({ slow });
  const read = await open(array, { ...options, components: { lazy_placeholder: () => 'Loading' } });

  const shell = await read('End');
  expect(shell).toMatch(/Shell.*Loading.*End/);
  expect(shell).not.toContain('Late');
  finish();
  expect(await read()).toContain('<b>Late</b>');
  expect(slow).toHaveBeenCalledOnce();
});

test.each([
  ['rejects', () => Promise.reject(new Error('Down')), 'Down'],
  ['gives no array', async () => 'text', 'must be a plain object'],
])('a builder that %s leaves the page standing', async (_name, builder, cause) => {
  const onDiagnostic = vi.fn();
  const text = await (await open(page(builder), { onDiagnostic }))();
  expect(text).toMatch(/Shell.*End/);
  expect(onDiagnostic).toHaveBeenCalledWith({ path: 'slow', message: expect.stringContaining(cause) });
});

test('a cached placeholder skips its builder, for that user alone', async () => {
  const [cache, builder] = [createRenderCache(), vi.fn()];
  const array = { '#lazy_builder': ['builder', []], '#create_placeholder': true, '#cache': { keys: ['greeting'] } };
  const visit = async (user) => {
    builder.mockImplementation(async () => ({ '#markup': `Hello ${user}`, '#cache': { contexts: ['user'] } }));
    return /Hello \w+/.exec(await (await open(array, { cache, cacheContexts: { user }, callbacks: { builder } }))())[0];
  };
  expect([await visit('ann'), await visit('bo'), await visit('ann')]).toEqual(['Hello ann', 'Hello bo', 'Hello ann']);
  expect(builder).toHaveBeenCalledTimes(2);
});
