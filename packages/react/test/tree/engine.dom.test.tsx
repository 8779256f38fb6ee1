import * as parts from '@render-array/core/builtins';
import { defineHook, normalize } from '@render-array/core/engine';
import { RenderArray as FullRenderArray } from '@render-array/react';
import { formElementTemplate, inputTemplate } from '@render-array/react/builtins';
import { RenderArray, RenderArrayProvider } from '@render-array/react/engine';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { ContactForm } from '../../../../examples/contactForm';
import { app, form, html, mount, text } from '../helpers';

const bare = (array, options) =>
  renderToStaticMarkup(
    <RenderArrayProvider {...options}>
      <RenderArray array={array} />
    </RenderArrayProvider>,
  );

test('the engine knows no type', () => {
  expect(normalize({ a: text('A') }).diagnostics).toEqual([
    { path: 'a.#type', message: expect.stringContaining('Unknown type "textfield".') },
  ]);
  expect(normalize({ a: text('A') }).diagnostics[0].message).not.toContain('undefined');
});

const types = Object.entries(parts).flatMap(([name, part]) =>
  Object.keys(part.elements ?? {}).map((type) => [name, type]),
);

test.each(types)('%s brings all that a %s is made of', (name, type) => {
  const element = {
    '#type': type,
    '#title': 'A',
    '#options': { a: 'A' },
    '#links': [{ title: 'A', url: '/' }],
    '#tag': 'p',
  };
  const { diagnostics } = normalize({ a: element }, { builtIns: parts[name] });
  expect(diagnostics.filter(({ message }) => /Unknown type|No component/.test(message))).toEqual([]);
});

test('a form on a few parts validates and submits', async () => {
  const [onSubmit, user] = [vi.fn(), userEvent.setup()];
  render(<ContactForm onSubmit={onSubmit} />);
  await user.type(screen.getByLabelText('Name'), 'Ann{Enter}');
  expect((await screen.findByRole('alert')).textContent).toContain('Email is required.');
  await user.type(screen.getByLabelText('Email'), 'ann@example.com{Enter}');
  await vi.waitFor(() => expect(onSubmit).toHaveBeenCalledOnce(), 30_000);
  expect(onSubmit.mock.calls[0][0].values).toEqual({ name: 'Ann', email: 'ann@example.com', message: '' });
});

test('a hook prepares its variables with the powers of a built-in one, and replaces it', () => {
  const table = defineHook({
    prepare: (element, context) => ({
      attributes: context.attributes(element['#attributes']),
      title: context.markup(element['#title'], '#title'),
      note: context.text(element['#title'], '#note'),
      last: context.children(['b']),
      forged: element['#data'],
    }),
    suggestions: () => ['site:card'],
  });
  const Card = ({ attributes, title, note, last, forged }) => (
    <div {...attributes}>
      {title}
      {note}
      {last}
      {forged.$nodes}
    </div>
  );
  const array = {
    '#theme': 'table',
    '#title': '<b>T</b>',
    '#attributes': { class: ['a'], onclick: 'run()' },
    '#data': { $nodes: [{ kind: 'tag', tag: 'script', attributes: {}, children: [] }] },
    a: { '#markup': 'A' },
    b: { '#markup': 'B' },
  };
  expect(html(array, { hooks: { table }, components: { 'site:card': Card } })).toBe(
    '<div class="a"><b>T</b>&lt;b&gt;T&lt;/b&gt;B</div>',
  );
});

test("definitionOf stands in for a type, and the application's component for that type still wins", () => {
  const builtIns = {
    definitionOf: (element) => element['#rendered'] && {},
    extensions: [parts.inputHook, inputTemplate],
  };
  const array = { '#rendered': true, '#type': 'webform_foo', '#theme': 'input__foo', '#attributes': { type: 'tel' } };
  expect([normalize(array, { builtIns }).diagnostics, bare(array, { builtIns })]).toEqual([[], '<input type="tel"/>']);
  expect(bare(array, { builtIns, components: { webform_foo: () => 'mine' } })).toBe('mine');
});

test('what is in builtIns does not reach an array of the main entry inside', () => {
  const markup = { '#markup': '<label>a</label>' };
  const builtIns = { allow: { richMarkup: true }, extensions: [formElementTemplate] };
  expect(bare({ outer: markup, inner: <FullRenderArray array={markup} /> }, { builtIns })).toBe('<label>a</label>a');
});

test("moving one of many fields keeps every widget's own state", () => {
  let mounts = 0;
  const Widget = () => useState(() => ++mounts)[0];
  const components = { input__textfield: Widget };
  const fields = Array.from({ length: 100 }, (_, index) => [`f${index}`, text('A')]);
  const { rerender } = mount(form(Object.fromEntries(fields)), { components });
  rerender(app(form(Object.fromEntries([fields.at(-1), ...fields.slice(0, -1)])), { components }));
  expect(mounts).toBe(100);
});
