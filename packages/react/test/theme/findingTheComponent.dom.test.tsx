import { defineElement } from '@render-array/core';
import { Input, RenderArray, RenderArrayProvider, withFormElement } from '@render-array/react';
import { render, screen } from '@testing-library/react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { app, form, html, mount, served, text } from '../helpers';

const says =
  (word) =>
  ({ children }) => (
    <i>
      {word}
      {children}
    </i>
  );
const addClass =
  (name) =>
  ({ attributes }) =>
    void (attributes.className = [attributes.className, name].filter(Boolean).join(' '));

describe('#theme', () => {
  test('the first implemented candidate wins', () => {
    expect(html({ '#theme': ['none', 'b', 'a'] }, { components: { a: says('a'), b: says('b') } })).toBe('<i>b</i>');
  });

  test.each([
    [['a', 'a__b', 'a__b__c'], 'a__b__c'],
    [['a', 'a__b'], 'a__b'],
    [['a'], 'a'],
    [['a__b'], 'a__b'],
  ])('a__b__c with %j falls to %s', (names, winner) => {
    const components = Object.fromEntries(names.map((name) => [name, says(name)]));
    expect(html({ '#theme': 'a__b__c' }, { components })).toBe(`<i>${winner}</i>`);
  });

  const fields = { a: text('A'), b: { '#type': 'email' }, c: { '#type': 'machine_name' } };
  const printed = (components) =>
    [...served(fields, { components }).querySelectorAll('.form-item > :is(i, input)')].map(
      (tag) => tag.textContent || 'input',
    );

  test('one component serves every input', () => expect(printed({ input: says('x') })).toEqual(['x', 'x', 'x']));
  test('one suggestion is overridden alone', () =>
    expect(printed({ input__email: says('x') })).toEqual(['input', 'x', 'input']));
  test('a #type is overridden alone', () => expect(printed({ textfield: says('x') })).toEqual(['x', 'input', 'input']));
  test('the most specific name wins', () => {
    const components = { textfield: says('type'), input__textfield: says('hook'), machine_name: says('name') };
    expect(printed(components)).toEqual(['hook', 'input', 'name']);
  });

  test("an element's #theme replaces its type's and keeps the base hook's preprocess", () => {
    const options = {
      components: { page__wide: ({ note }) => <i>{note}</i> },
      preprocess: { page: (variables) => void (variables.note = 'kept') },
    };
    expect(html({ '#type': 'page', '#theme': ['page__wide'] }, options)).toBe('<i>kept</i>');
  });

  test("a form's id is tried as its hook", () => {
    const components = {
      sample: ({ childrenByKey }) => (
        <p>
          {childrenByKey.b}
          {childrenByKey.a}
        </p>
      ),
    };
    expect(
      served(form({ a: { '#markup': 'A' }, b: { '#markup': 'B' } }), { components }).querySelector('form p')
        .textContent,
    ).toBe('BA');
  });
});

describe('suggestions', () => {
  const components = { item_list__a: says('a'), item_list__b: says('b') };
  const list = { '#theme': 'item_list', '#items': ['x'] };

  test('the last implemented one wins', () => {
    const suggestions = { item_list: (list) => list.push('item_list__b', 'item_list__a', 'item_list__none') };
    expect(html(list, { components, suggestions })).toBe('<i>a</i>');
  });

  test('a callback sees the variables, and may reorder what the array asked for', () => {
    const suggestions = { item_list: (list, { items }) => (items.length === 1 ? [...list, 'item_list__b'] : list) };
    expect(html({ ...list, '#theme': 'item_list__a' }, { components, suggestions })).toBe('<i>b</i>');
  });
});

describe('preprocess', () => {
  test('runs for the base hook and then the suggestion, built-in first, then from the outer provider in', () => {
    const calls = [];
    const log = (where) => ({
      form_element: ({ label }) => void calls.push(`${where} base ${label['#theme']}`),
      form_element__wrapped: ({ label }) => void calls.push(`${where} suggestion ${label['#theme']}`),
    });
    renderToStaticMarkup(
      <RenderArrayProvider preprocess={log('outer')} extensions={[{ preprocess: log('extension') }]}>
        {app(
          { a: text('A', { '#wrapped_label': true }) },
          { preprocess: log('inner'), base: { preprocess: log('base') } },
        )}
      </RenderArrayProvider>,
    );
    const order = ['base', 'extension', 'outer', 'inner'];
    expect(calls).toEqual([
      ...order.map((where) => `${where} base form_element_label`),
      ...order.map((where) => `${where} suggestion form_element_label__open`),
    ]);
  });

  test('runs for the input, then its wrapper, then the label', () => {
    const calls = [];
    const hooks = ['form_element_label', 'form_element', 'input'];
    html(
      { a: text('A') },
      { preprocess: Object.fromEntries(hooks.map((hook) => [hook, () => void calls.push(hook)])) },
    );
    expect(calls).toEqual(hooks.toReversed());
  });

  test("a class from the input's preprocess lands on the input, and one from the wrapper's does not", () => {
    const dom = served({ a: text('A') }, { preprocess: { input: addClass('early'), form_element: addClass('late') } });
    expect(dom.querySelector('input').className).toBe('form-text early');
    expect(dom.querySelector('.late').localName).toBe('div');
  });

  test('runs for a suggestion that has no component', () => {
    const dom = served({ a: text('A'), b: { '#type': 'email' } }, { preprocess: { input__email: addClass('mine') } });
    expect([...dom.querySelectorAll('.mine')].map(({ name }) => name)).toEqual(['b']);
  });

  test('may retarget the label', () => {
    const options = {
      components: { form_element_label__big: ({ title }) => <h2>{title}</h2> },
      preprocess: { form_element: ({ label }) => void (label['#theme'] = 'form_element_label__big') },
    };
    expect(served({ a: text('<em>A</em>') }, options).querySelector('h2').innerHTML).toBe('<em>A</em>');
  });

  test('may set a variable to any render array', () => {
    const preprocess = {
      form_element: (variables) => void (variables.suffix = { '#type': 'link', '#title': 'Help', '#url': '/help' }),
    };
    expect(served({ a: text('A') }, { preprocess }).querySelector('.field-suffix').innerHTML).toBe(
      '<a href="/help">Help</a>',
    );
  });

  test('starts from fresh variables on every render', async () => {
    const { control, user } = mount({ a: text('A') }, { preprocess: { input: addClass('once') } });
    await user.type(control('a'), 'abc');
    expect(control('a').className).toBe('form-text once');
  });
});

describe("the application's hooks", () => {
  const options = {
    hooks: { card: { variables: { content: 'Empty', tags: [], attributes: { role: 'note' } } } },
    components: {
      card: ({ content, tags, attributes }) => (
        <div {...attributes}>
          {content}
          {tags.length}
        </div>
      ),
    },
  };

  test('take defaults for their variables', () =>
    expect(html({ '#theme': 'card' }, options)).toBe('<div role="note">Empty0</div>'));

  test('read text, data and attributes from properties', () => {
    const card = { '#theme': 'card', '#content': '<b>', '#tags': ['a', 'b'], '#attributes': { class: ['x'] } };
    expect(html(card, options)).toBe('<div role="note" class="x">&lt;b&gt;2</div>');
  });

  test('render a variable that is a render array', () => {
    expect(html({ '#theme': 'card', '#content': { a: { '#markup': '<b>a</b>' } } }, options)).toBe(
      '<div role="note"><b>a</b>0</div>',
    );
  });

  test('may place the children by key', () => {
    const components = {
      split: ({ childrenByKey, element }) => (
        <p>
          {childrenByKey.b}
          {element['#glue']}
          {childrenByKey.a}
        </p>
      ),
    };
    expect(
      html({ '#theme': 'split', '#glue': '+', a: { '#markup': 'A' }, b: { '#markup': 'B' } }, { components }),
    ).toBe('<p>B+A</p>');
  });

  test('serve as wrappers', () => {
    expect(
      html({ '#markup': 'x', '#theme_wrappers': ['a', 'b'] }, { components: { a: says('a'), b: says('b') } }),
    ).toBe('<i>b<i>ax</i></i>');
  });
});

describe('input alone', () => {
  test('as a component', () => {
    expect(renderToStaticMarkup(<Input attributes={{ type: 'text', defaultValue: 'a' }} />)).toBe(
      '<input type="text" value="a"/>',
    );
  });

  test('as a hook, where it can be typed in', async () => {
    const { control, user } = mount({ '#theme': 'input', '#attributes': { type: 'text', name: 'q', value: 'a' } });
    await user.type(control('q'), 'b');
    expect(control('q').value).toBe('ab');
  });
});

describe('#type suggests #theme', () => {
  const options = { elements: { badge: defineElement({}) }, components: { badge: says('badge') } };

  test.each([
    ['with no #theme', {}, '<i>badgex</i>'],
    ['beside other wrappers', { '#theme_wrappers': ['container'] }, '<div><i>badgex</i></div>'],
    ['not when #theme is false', { '#theme': false }, 'x'],
    ['not when the wrappers are empty', { '#theme_wrappers': [] }, 'x'],
    ['not again when a wrapper has the name as a value', { '#theme_wrappers': ['badge'] }, '<i>badgex</i>'],
    ['not again when a wrapper has the name as a key', { '#theme_wrappers': { badge: {} } }, '<i>badgex</i>'],
  ])('%s', (_name, properties, expected) => {
    expect(html({ '#type': 'badge', '#markup': 'x', ...properties }, options)).toBe(expected);
  });

  test('harmlessly when there is no such hook', () => {
    expect(html({ '#type': 'badge', '#markup': 'x' }, { elements: options.elements })).toBe('x');
  });

  test('radios render once', () => {
    expect(
      served({ a: { '#type': 'radios', '#options': ['x'] } }, { components: { radios: says('r') } }).querySelectorAll(
        'i',
      ),
    ).toHaveLength(1);
  });
});

describe('providers', () => {
  test('the inner one wins, and keeps what it does not set', () => {
    const page = (
      <RenderArrayProvider components={{ a: says('outer a'), b: says('outer b') }}>
        {app([{ '#theme': 'a' }, { '#theme': 'b' }], {
          components: { a: says('inner a') },
          base: { components: { b: says('base b') } },
        })}
        <RenderArray array={{ '#theme': 'a' }} />
      </RenderArrayProvider>
    );
    expect(renderToStaticMarkup(page)).toBe('<i>inner a</i><i>outer b</i><i>outer a</i>');
  });

  test('debug names the hook, the suggestions, the winner and the wrappers', () => {
    const { dataset } = served({ g: { a: text('A') } }, { debug: true }).querySelector('input');
    expect({ ...dataset }).toMatchObject({
      raPath: 'g.a',
      raHook: 'input',
      raSuggestions: 'input__textfield',
      raWinner: 'input',
      raComponent: 'Input',
      raWrappers: 'form_element',
    });
  });
});

describe('withFormElement', () => {
  const Field = withFormElement(({ attributes }) => <input {...attributes} data-mine="" />);

  test('wraps a control by itself', () => {
    render(<Field title="Name" description="Help" errors="Wrong" required attributes={{ name: 'name' }} />);
    const input = screen.getByLabelText('Name');
    expect(
      input
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => document.getElementById(id).textContent),
    ).toEqual(['Help', 'Wrong']);
    expect(screen.getByText('Name').className).toContain('form-required');
  });

  test('stands in for the wrapper of an element, and keeps its DOM while typing', async () => {
    const onChange = vi.fn();
    const { container, user } = mount(
      { a: text('A', { '#description': 'Help' }) },
      { components: { textfield: Field } },
      { onChange, errors: { a: 'Wrong' } },
    );
    const input = screen.getByLabelText('A');
    expect(container.querySelectorAll('.form-item')).toHaveLength(1);
    expect(container.textContent).toBe('AWrongHelp');
    await user.type(input, 'ab');
    expect(screen.getByLabelText('A')).toBe(input);
    expect(container.textContent).toBe('AHelp');
    expect(onChange).toHaveBeenLastCalledWith({ a: 'ab' });
  });
});
