import { parse } from '@render-array/core/parse';
import { describe, expect, test } from 'vitest';
import { createModel } from '../../src/prepare/createModel';
import { readSource } from '../../src/source/readSource';
import { form } from '../support/forms';

const config = parse(form('wizard').read('webform.yml'));
const attributes = {
  drupal_internal__id: 'wizard',
  title: config.title,
  elements: config.elements,
  settings: config.settings,
};
const resource = { type: 'webform--webform', id: 'a-uuid', attributes };
const keys = (source) => Object.keys(readSource(source).elements);

describe('kinds of source', () => {
  test.each([
    ['a config export', config],
    ['a config export as text', form('wizard').read('webform.yml')],
    ['a config export with parsed elements', { ...config, elements: parse(config.elements) }],
    ['a JSON:API document', { data: resource }],
    ['a JSON:API collection', { data: [resource] }],
    ['a JSON:API resource', resource],
    ['a flattened JSON:API resource', { type: 'webform--webform', id: 'a-uuid', ...attributes }],
  ])('%s', (_name, source) => {
    expect(readSource(source)).toMatchObject({
      id: 'wizard',
      title: 'Wizard with a preview',
      settings: { preview: 1 },
    });
    expect(keys(source)).toEqual(['about', 'trip', 'last', 'actions']);
  });

  test('bare elements, and the body of /fields', () => {
    expect(keys(config.elements)).toEqual(['about', 'trip', 'last', 'actions']);
    expect(readSource(form('wizard').read('fields.json')).id).toBe('wizard');
  });

  test('elements keyed like a config’s or an error’s own keys', () => {
    for (const key of ['elements', 'settings', 'title', 'id', 'data', 'message', 'error', 'type']) {
      expect(keys({ [key]: { '#type': 'textfield' } })).toEqual([key]);
    }
  });

  test('a form with no elements', () => {
    expect([keys([]), keys({ id: 'a', elements: '' }), keys({ id: 'a', elements: null })]).toEqual([[], [], []]);
  });

  test.each([
    [undefined, 'is undefined'],
    [[1], 'is a list'],
    [{ message: "Can't load webform." }, "error from Drupal: Can't load webform."],
    [{ errors: [{ detail: 'No access.' }] }, 'No access.'],
    [{ data: { ...resource, attributes: { title: 'Only a label' } } }, 'has no "elements"'],
  ])('%j is refused with its cause', (source, cause) => {
    expect(() => readSource(source)).toThrow(cause);
  });

  test('a source that holds itself is refused', () => {
    const group = { '#type': 'container' };
    group.again = group;
    expect(() => createModel(readSource({ group }), {})).toThrow('holds itself');
  });
});

describe('translations', () => {
  const source = {
    title: 'Order',
    settings: { confirmation_message: 'Thanks', preview: 1 },
    elements: {
      box: {
        '#type': 'fieldset',
        again: { '#type': 'radios', '#title': 'Again?', '#options': 'yes_no' },
        floor: { '#type': 'select', '#options': parse('{"10": "Roof", "2": "Second"}') },
      },
      who: { '#type': 'webform_name' },
      pets: { '#type': 'webform_custom_composite', '#element': { name: { '#type': 'textfield', '#title': 'Name' } } },
    },
  };
  const translation = `
title: Commande
settings: { confirmation_message: Merci }
elements: |
  again: { '#title': 'Encore ?', '#type': textarea, '#options': { 'Yes': Oui, Maybe: Peut-être } }
  floor: { '#options': { 2: Deuxième } }
  who: { '#first__title': Prénom }
  pets: { '#element': { name: { '#title': Nom } } }
`;
  const { title, settings, fields } = createModel(readSource(source), { translation });

  test('change the title and settings', () => {
    expect({ title, settings }).toEqual({ title: 'Commande', settings: { confirmation_message: 'Merci', preview: 1 } });
  });

  test('change wording, and never a type, a key or an order', () => {
    expect(fields.get('again').properties).toMatchObject({ '#type': 'radios', '#title': 'Encore ?' });
    expect(fields.get('again').properties['#options']).toEqual({ Yes: 'Oui', No: 'No' });
    expect(fields.get('floor').properties['#options']).toEqual(parse('{"10": "Roof", "2": "Deuxième"}'));
  });

  test('reach the parts of composites', () => {
    expect(fields.get('who').parts[1].properties['#title']).toBe('Prénom');
    expect(fields.get('pets').parts[0].properties['#title']).toBe('Nom');
  });
});
