import { createRenderCache } from '@render-array/core';
import { RenderArray, RenderArrayProvider } from '@render-array/react';
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { settings, timeout } from './arbitraries';

const visitor = fc.record({
  name: fc.constantFrom('alice', 'bob', 'carol'),
  isAdmin: fc.boolean(),
  language: fc.constantFrom('en', 'nl'),
  theme: fc.constantFrom('light', 'dark'),
});

const text = (markup, more) => ({ '#markup': `[${markup}]`, ...more });
const byUser = { '#cache': { contexts: ['user'] } };

/** The ways in which an array can depend on its visitor. Only the name has to be declared, as in Drupal. */
const PARTS = {
  fixed: () => text('same'),
  access: ({ isAdmin }) => text('secret', { '#access': isAdmin }),
  ownAccess: ({ name }) => text('mine', { '#access': name === 'alice' }),
  accessCallback: ({ name }) => text('asked', { '#access_callback': () => name === 'bob' }),
  preRender: ({ isAdmin }) => ({ '#pre_render': [() => text(isAdmin)] }),
  language: ({ language }) => text(language),
  theme: ({ theme }) => text(theme),
  declared: ({ name }) => text(name, byUser),
  declaredForSome: ({ name, isAdmin }) => (isAdmin ? text(name, byUser) : text('guest')),
  uncacheable: ({ name }) => text(name, { '#cache': { 'max-age': 0 } }),
  builder: ({ name }) => ({ '#lazy_builder': [() => text(name), []] }),
  placeholder: ({ name }) => ({ '#lazy_builder': [() => text(name), []], '#create_placeholder': true }),
  namedPlaceholder: () => ({ '#lazy_builder': ['greet', []], '#create_placeholder': true }),
  postRender: ({ name }) => text('after', { '#post_render': [() => name] }),
  reactElement: ({ name }) => <b>{name}</b>,
  field: ({ name }) => ({ '#type': 'form', a: { '#type': 'textfield', '#default_value': name } }),
  messages: ({ name }) => ({ '#type': 'status_messages', '#message_list': name === 'bob' ? { status: [name] } : [] }),
  pager: () => ({ '#type': 'pager', '#total_pages': 2 }),
};

const { shape } = fc.letrec((tie) => ({
  shape: fc.record({
    isKeyed: fc.constantFrom(true, true, false),
    type: fc.constantFrom(undefined, 'container', 'details'),
    children: fc.array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(...Object.keys(PARTS)), tie('shape')), {
      maxLength: 3,
    }),
  }),
}));

function arrayFor(who, shape, path = 'page') {
  if (typeof shape === 'string') return PARTS[shape](who);
  const children = shape.children.map((child, index) => arrayFor(who, child, `${path}.${index}`));
  return { '#type': shape.type, '#cache': shape.isKeyed ? { keys: [path] } : undefined, ...children };
}

function serve(who, shape, cache) {
  const cacheContexts = {
    user: who.name,
    'user.permissions': String(who.isAdmin),
    'languages:language_interface': who.language,
    theme: who.theme,
  };
  return renderToStaticMarkup(
    <RenderArrayProvider cache={cache} cacheContexts={cacheContexts} callbacks={{ greet: () => text(who.name) }}>
      <RenderArray array={arrayFor(who, shape)} />
    </RenderArrayProvider>,
  );
}

test('what a visitor gets from a warm cache is what they get from a cold one', { timeout }, () => {
  let hits = 0;
  const check = (shape, earlier, last) => {
    const entries = new Map();
    const store = {
      get: (id) => (entries.has(id) && hits++, entries.get(id)),
      set: (id, entry) => entries.set(id, entry),
    };
    const cache = createRenderCache({ store });
    // Visitors who differ in one thing alone are the likeliest to be mistaken for each other.
    for (const who of [earlier, ...Object.keys(last).map((key) => ({ ...last, [key]: earlier[key] }))])
      serve(who, shape, cache);
    expect(serve(last, shape, cache)).toBe(serve(last, shape, createRenderCache()));
  };
  fc.assert(fc.property(shape, visitor, visitor, check), settings);
  expect(hits).toBeGreaterThan(settings.numRuns);
});
