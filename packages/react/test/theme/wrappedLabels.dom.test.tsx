import { expect, test } from 'vitest';
import { served, text } from '../helpers';

const outline = (parent) => [...parent.childNodes].map((node) => node.className ?? node.data.trim()).filter(Boolean);
const wrapped = (more, options, props) =>
  served({ a: text('Title', { '#wrapped_label': true, ...more }) }, options, props);

test('the label holds a checkbox and then its title', () => {
  const label = served({ agree: { '#type': 'checkbox', '#title': 'I agree', '#wrapped_label': true } }).querySelector(
    '.form-item > label',
  );
  expect(label.outerHTML.replace(/<input[^>]*>/, '<input>')).toBe(
    '<label for="edit-agree" class="option"><input> I agree</label>',
  );
});

test.each([
  ['before', ['Title', 'field-prefix', 'form-text', 'field-suffix']],
  ['after', ['field-prefix', 'form-text', 'field-suffix', 'Title']],
  ['invisible', ['visually-hidden', 'field-prefix', 'form-text', 'field-suffix']],
])('with #title_display %s the label holds %j', (display, parts) => {
  const label = wrapped({ '#title_display': display, '#field_prefix': '$', '#field_suffix': 'each' }).querySelector(
    'label',
  );
  expect(outline(label)).toEqual(parts);
  expect(label.className).not.toContain('visually-hidden');
});

test('the error and the description stay outside', () => {
  const item = wrapped({ '#description': 'Help', '#required': true }, {}, { errors: { a: 'Wrong' } }).firstChild;
  expect(outline(item)).toEqual(['js-form-required form-required', 'form-item--error-message', 'description']);
});

test('a field without a title keeps its control', () => {
  expect(wrapped({ '#title': undefined }).querySelector('label > input')).not.toBeNull();
});

test.each(['radios', 'checkboxes'])('%s pass it to each option', (type) => {
  const dom = served({ a: { '#type': type, '#title': 'A', '#options': ['x', 'y'], '#wrapped_label': true } });
  expect(dom.querySelectorAll('label > input')).toHaveLength(2);
});

test('its two hooks can be replaced', () => {
  const open = ({ title, children }) => (
    <b>
      {children}
      {title}
    </b>
  );
  expect(
    wrapped({}, { components: { form_element_label__open: open } }).querySelector('.form-item > b > input'),
  ).not.toBeNull();
  expect(
    wrapped({}, { components: { form_element__wrapped: ({ children }) => <p>{children}</p> } }).firstChild.localName,
  ).toBe('p');
});

test('an application can ask for it by suggestion', () => {
  const suggestions = { form_element: (list) => list.push('form_element__wrapped') };
  expect(served({ a: text('A') }, { suggestions }).querySelector('label > input')).not.toBeNull();
});
