import { createWebformClient } from '@render-array/webform/client';
import { describe, expect, test } from 'vitest';
import { comparable, form, ownForms, publicForms } from '../support/forms';

/** What the client sends for some data, or the errors for which it sends nothing. */
async function send(source, data, options = {}) {
  let body;
  const fetch = async (_url, init) => {
    body = JSON.parse(init.body);
    return Response.json({ sid: 'uuid' });
  };
  const { errors } = await createWebformClient({ baseUrl: '', csrf: false, fetch }).submit('id', data, {
    source,
    ...options,
  });
  if (errors) return { errors, body };
  const { webform_id, ...answers } = body;
  expect(webform_id).toBe('id');
  return answers;
}

const yaml = (name) => form(name).read('webform.yml');
const recorded = (name, title) => JSON.parse(form(name).read('rest.json')).find((each) => each.name === title).request;

describe.each([...ownForms, ...publicForms])('$name', ({ read }) => {
  test.each(['webform.yml', 'fields.json'])('sends each journey’s data as recorded, from %s', async (file) => {
    const journeys = JSON.parse(read('journeys.json'));
    const sent = JSON.parse(read('rest.json')).filter(
      (each) => journeys.find(({ name }) => name === each.journey)?.data,
    );
    expect(sent).not.toEqual([]);
    for (const { journey, request } of sent) {
      const body = await send(read(file), journeys.find(({ name }) => name === journey).data);
      // A default that is only a token is left out, and Drupal then puts it in.
      const expected = Object.entries(request).filter(
        ([key, value]) => key !== 'webform_id' && !/^\[webform:/.test(value),
      );
      expect(comparable(body), journey).toEqual(comparable(Object.fromEntries(expected)));
    }
  });

  test('understands each recorded reply, unless it refuses the body itself', async () => {
    for (const { name, journey, request, status, response } of JSON.parse(read('rest.json'))) {
      let isSent = false;
      const fetch = async () => ((isSent = true), Response.json(response, { status }));
      const client = createWebformClient({ baseUrl: '', csrf: false, fetch });
      const { sid, errors = {} } = await client.submit(request.webform_id, request, { source: read('fields.json') });
      if (!isSent) expect([journey, Object.keys(errors).length > 0], name).toEqual([undefined, true]);
      else
        expect([sid, Object.keys(errors)], name ?? journey).toEqual([response.sid, Object.keys(response.error ?? {})]);
    }
  });
});

describe('what the REST route would store unchecked', () => {
  test.each([
    ['states_chain', 'whole chain sent with its head off', { pet: 0, kind: '', breed: '', papers: '' }],
    ['states_effects', 'value for a disabled element', { toggle: 1, is_required: 'c', is_disabled: '' }],
    ['wizard_skip', 'value for the skipped page', { driving: 'No', plate: '' }],
    ['checkboxes_all_none', 'only the "all" key', { every: ['apple', 'pear', 'plum'] }],
    ['checkboxes_all_none', '"none" with an option', { every: ['apple'], nothing: ['none'] }],
    ['multiple_simple', 'a blank row', { tags: ['red', 'blue'] }],
    ['select_multiple', 'another order', { fruit: ['apple', 'plum'] }],
    ['select_multiple', 'a string in place of a list', { fruit: ['apple'] }],
    ['dates', 'another date format', { arrival: '2030-03-15' }],
    ['datetime_time', 'no offset, no seconds', { starts: '2030-06-15T09:30:00+0000', opens: '08:00:00' }],
    ['datetime_time', 'another offset', { starts: '2030-06-15T07:30:00+0000' }],
    ['terms', 'booleans', { terms: '1', photos: '0' }],
    ['text_basics', 'readonly and disabled elements overwritten', { reference: 'R-100', legacy: 'OLD-7' }],
    ['hidden_value', 'all of them overwritten', { staff_note: 'unread', private_note: '', admin_note: '' }],
  ])('%s: %s is put right', async (name, title, expected) => {
    expect(await send(yaml(name), recorded(name, title))).toMatchObject(expected);
  });

  test.each([
    ['checkboxes', 'required checkbox sent as false', 'consent'],
    ['checkboxes', 'required checkbox sent as "0"', 'consent'],
    ['multiple_simple', 'over the limit', 'mails'],
    ['rating_scale', 'rating out of bounds', 'stars'],
    ['other', 'the marker itself', 'drink'],
    ['datelist', 'sent as its parts', 'born'],
    ['emails', 'confirm element sent as its two inputs', 'twice'],
  ])('%s: %s is refused', async (name, title, key) => {
    expect(await send(yaml(name), recorded(name, title))).toEqual({
      errors: { [key]: expect.any(String) },
      body: undefined,
    });
  });

  test('unknown keys, computed values and a draft mark are left out', async () => {
    const data = JSON.parse('{"item":"Candle","total":"1","draft":true,"webform_id":"other","__proto__":{"a":1}}');
    expect(await send(yaml('computed'), data)).toEqual({
      item: 'Candle',
      count: '1',
      subject: 'About Computed values',
    });
  });

  test('an unanswered scale is null', async () => {
    expect(await send(yaml('rating_scale'), { stars: '1', advice: '0', effort: '' })).toHaveProperty('effort', null);
  });

  test('the default of a hidden composite does not come back', async () => {
    const source = {
      on: { '#type': 'checkbox' },
      site: {
        '#type': 'webform_link',
        '#default_value': { title: 'Home' },
        '#states': { visible: { ':input[name="on"]': { checked: true } } },
      },
    };
    expect(await send(source, { on: '0' })).toEqual({ on: '0', site: [] });
  });

  test('a date keeps the offset that the browser gave it', async () => {
    const born = '1992-02-29T00:00:00+0100';
    expect(await send(yaml('datelist'), { born })).toEqual({ born });
  });

  test('an element for a role is open to a user who has it', async () => {
    expect(await send(yaml('hidden_value'), { admin_note: 'Seen' }, { user: { id: 2 } })).toMatchObject({
      admin_note: 'Seen',
    });
  });

  test('choices from a set that it does not know pass as they are', async () => {
    const source = { lands: { '#type': 'webform_checkboxes_other', '#options': 'country_names' } };
    expect(await send(source, { lands: ['Peru', 'Chad'] })).toEqual({ lands: ['Peru', 'Chad'] });
  });

  test('a slow pattern is given up on', async () => {
    const states = { visible: { ':input[name="a"]': { value: { pattern: '^(a+)+$' } } } };
    const source = { a: { '#type': 'textfield' }, b: { '#type': 'textfield', '#states': states } };
    expect(await send(source, { a: 'aaa', b: 'x' })).toHaveProperty('b', 'x');
    expect(await send(source, { a: `${'a'.repeat(80)}!`, b: 'x' })).toHaveProperty('b', '');
  });

  test('more rows than the limit are refused, not cut short', async () => {
    const tags = Array.from({ length: 5000 }, (_, index) => `tag ${index}`);
    expect((await send(yaml('multiple_simple'), { tags })).errors.tags).toContain('500');
  });
});
