import { createWebformClient, WebformError } from '@render-array/webform/client';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { form } from '../support/forms';
import { answerWith, configOf, exchange, exchanges, startReplayServer } from '../support/replayServer';

const server = await startReplayServer();
afterEach(() => expect(server.leftovers()).toEqual([]));
afterAll(() => server.close());

const upload = { entityType: 'node', bundle: 'upload', field: 'field_file' };
const connect = (options?) => createWebformClient({ baseUrl: server.url, upload, ...options });
const anonymous = connect();
const session = { Cookie: '{session-cookie}' };
const member = connect({ headers: session });
const submit = (client, id, data = { name: 'Alex' }) =>
  client.submit(id, data, { source: configOf(id) ?? configOf('plain') });
const letter = (name) => new File(['Dear reader'], name);
const reply =
  (status, body, type = 'application/json') =>
  (_request, response) =>
    answerWith({ status, contentType: type, responseBody: body }, response);
const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

describe('loading', () => {
  test('gives the body of /fields', async () => {
    server.expect('fields of a closed webform');
    expect(await anonymous.load('closed')).toEqual(exchange('fields of a closed webform').responseBody);
  });

  test('keeps the order of integer keys', async () => {
    server.expect(reply(200, form('select_single').read('fields.json')));
    expect((await anonymous.load('select_single')).floor['#options']['#key_order']).toEqual(['10', '2', '0', '1']);
  });

  test.each(['..', 'a/b', '', undefined])('refuses the id %j without a request', async (id) => {
    expect(await failure(anonymous.load(id))).toMatchObject({ code: 'not_found' });
  });
});

describe('submitting', () => {
  test('needs no token when anonymous', async () => {
    server.expect('submit, anonymous, no token');
    expect(await submit(anonymous, 'plain')).toEqual({ sid: '{uuid}' });
  });

  test.each([
    ['submission limit of 1, first submission', 'limited'],
    ['confirmation settings off', 'open'],
  ])('%s gives only the id', async (name, id) => {
    server.expect(name);
    expect(await submit(anonymous, id)).toEqual({ sid: '{uuid}' });
  });

  test('sends the token of an anonymous visitor when told to', async () => {
    server.expect('CSRF token, anonymous', (request, response) =>
      answerWith(
        { status: 200, contentType: 'application/json', responseBody: { sid: request.headers['x-csrf-token'] } },
        response,
      ),
    );
    expect(await submit(connect({ csrf: true }), 'plain')).toEqual({ sid: '{anonymous-csrf-token}' });
  });

  test('loads the form to check against, when it is given none', async () => {
    server.expect(
      'fields of a webform for logged-in users only, anonymous',
      'webform for logged-in users only, anonymous',
    );
    expect(await failure(anonymous.submit('members', { name: 'Alex', admin: '1' }))).toMatchObject({
      code: 'forbidden',
    });
  });

  test('fetches the token first when there is a session', async () => {
    server.expect('CSRF token, logged in', 'submit, logged in, with token');
    expect(await submit(member, 'plain')).toEqual({ sid: '{uuid}' });
  });

  test('goes on without a token when there is none to be had', async () => {
    server.expect(reply(200, '<html>An application shell</html>', 'text/html'), 'submit, anonymous, no token');
    expect(await submit(connect({ csrf: true }), 'plain')).toEqual({ sid: '{uuid}' });
  });

  test('gives field errors as plain text', async () => {
    server.expect('validation errors');
    expect(await submit(anonymous, 'plain', { email: 'nobody' })).toEqual({
      errors: {
        name: 'Name field is required.',
        email: 'The email address nobody is not valid. Use the format user@example.com.',
      },
    });
  });

  test('tells an element keyed "message" from a refusal', async () => {
    server.expect(
      reply(400, { message: 'Submitted Data contains validation errors.', error: { message: 'Say &lt;more&gt;.' } }),
    );
    expect(await submit(anonymous, 'plain')).toEqual({ errors: { message: 'Say <more>.' } });
  });

  test.each([
    ['confirmation settings on', 'open'],
    ['confirmation settings on, webform with default settings', 'plain'],
  ])('%s: passes them on', async (name, id) => {
    server.expect(name);
    const { sid, ...confirmation } = exchange(name).responseBody;
    expect(await submit(anonymous, id)).toEqual({ sid, confirmation });
  });
});

describe('drafts and stored submissions', () => {
  test('saves a draft that is not valid', async () => {
    server.expect('draft');
    expect(await anonymous.saveDraft('open', { email: 'nobody' }, { source: configOf('open') })).toEqual({
      sid: '{uuid}',
    });
  });

  test('saves a draft with a session', async () => {
    server.expect('CSRF token, logged in', 'draft, logged in');
    const result = await member.saveDraft('open', { email: 'alex@example.com' }, { source: configOf('open') });
    expect(result).toEqual({ sid: '{uuid}' });
  });

  test('reads answers, without the mark of a draft', async () => {
    server.expect('GET own submission', reply(200, { data: { draft: '1', name: 'Sam' } }));
    expect(await member.loadSubmission('plain', '{uuid}')).toEqual({ name: 'Alex' });
    expect(await member.loadSubmission('plain', '{uuid}')).toEqual({ name: 'Sam' });
  });

  const update = (client, data, source = configOf('plain')) => client.update('plain', '{uuid}', data, { source });

  test('sends only what changes', async () => {
    server.expect('GET own submission', 'CSRF token, logged in', 'PATCH own submission');
    expect(await update(member, { email: 'alex@example.com' })).toEqual({ sid: '{uuid}' });
  });

  test('changes a draft, and does not send its mark back', async () => {
    const stored = reply(200, { data: exchange('draft, logged in').stored });
    server.expect(stored, 'CSRF token, logged in', 'PATCH a draft until it is valid');
    const result = await member.update('open', '{uuid}', { name: 'Alex' }, { source: configOf('open') });
    expect(result).toEqual({ sid: '{uuid}' });
  });

  test('gives the field errors of an update', async () => {
    server.expect('GET own submission', 'CSRF token, logged in', 'PATCH with validation errors');
    expect(Object.keys((await update(member, { name: '', email: 'nobody' })).errors)).toEqual(['name', 'email']);
  });

  test('tells a refused update from an error on an element keyed "message"', async () => {
    const source = { name: { '#type': 'textfield' }, message: { '#type': 'textarea' } };
    const stored = reply(200, { data: { name: 'Alex' } });
    server.expect(stored, 'PATCH a submission, anonymous', stored, reply(400, { error: { message: 'Too short.' } }));
    expect(await failure(update(anonymous, { name: 'Sam' }, source))).toMatchObject({ code: 'forbidden' });
    expect(await update(anonymous, { message: 'x' }, source)).toEqual({ errors: { message: 'Too short.' } });
  });
});

describe('files', () => {
  test('go through core’s route, and their id into the body', async () => {
    server.expect('file upload, core route', 'submit with the uploaded file id');
    const id = await anonymous.upload(letter('letter.txt'));
    expect(id).toBe('1');
    expect(await submit(anonymous, 'attachment', { letter: Number(id) })).toEqual({ sid: '{uuid}' });
  });

  test('are checked against their element, which Drupal does not do', async () => {
    const element = { source: configOf('attachment'), key: 'letter' };
    expect(await failure(anonymous.upload(letter('table.csv'), { element }))).toMatchObject({ code: 'file_refused' });
  });

  test('pass unchecked where no element is named', async () => {
    server.expect(
      'file upload, extension allowed by the file field but not by the element',
      'submit with a file whose extension the element forbids',
    );
    const id = await anonymous.upload(letter('table.csv'));
    expect(await submit(anonymous, 'attachment', { letter: Number(id) })).toEqual({ sid: '{uuid}' });
  });

  test('may have any name', async () => {
    let header;
    server.expect((request, response) => {
      header = Buffer.from(request.headers['content-disposition'], 'latin1').toString();
      answerWith(exchange('file upload, core route'), response);
    });
    await anonymous.upload(letter('简历 "é"\n.txt'));
    expect(header).toBe('file; filename="简历 _é__.txt"');
  });

  test('may go through a function, or nowhere', async () => {
    expect(await connect({ upload: (file) => file.size }).upload(letter('a.txt'))).toBe('11');
    expect(connect({ upload: undefined }).upload).toBeUndefined();
  });
});

describe('failures', () => {
  const noToken = connect({ headers: session, csrf: false });
  const recorded = [
    ['unknown webform id', 'not_found', () => submit(anonymous, 'nope')],
    ['fields of an unknown webform', 'not_found', () => anonymous.load('nope')],
    ['closed webform', 'closed', () => submit(anonymous, 'closed')],
    ['submission limit of 1, second submission', 'limit', () => submit(anonymous, 'limited', { name: 'Sam' })],
    ['missing permission to POST', 'forbidden', () => submit(anonymous, 'plain')],
    ['missing permission to GET fields', 'forbidden', () => anonymous.load('plain')],
    [
      'draft where drafts are off',
      'drafts_disabled',
      () => anonymous.saveDraft('plain', { name: 'Alex' }, { source: configOf('plain') }),
    ],
    [
      'file upload, extension forbidden by the file field',
      'file_refused',
      () => anonymous.upload(letter('letter.xyz')),
    ],
    ['file upload, logged in, no token', 'csrf', () => noToken.upload(letter('other.txt'))],
    ['submit, logged in, no token', 'csrf', () => submit(noToken, 'plain')],
    [
      'submit, logged in, wrong token',
      'csrf',
      () => submit(connect({ headers: async () => ({ ...session, 'X-CSRF-Token': 'wrong' }) }), 'plain'),
    ],
    ['GET a submission, anonymous', 'forbidden', () => anonymous.loadSubmission('plain', '{uuid}')],
    ['GET own submission, without the permission', 'forbidden', () => member.loadSubmission('plain', '{uuid}')],
    ['GET an unknown submission', 'not_found', () => member.loadSubmission('plain', '{uuid}')],
  ];

  test.each(recorded)('%s is "%s"', async (name, code, call) => {
    server.expect(name);
    const error = await failure(call());
    const { status, responseBody } = exchange(name);
    expect(error).toBeInstanceOf(WebformError);
    expect(error).toMatchObject({ code, status, reason: responseBody.message ?? responseBody.error.message });
    expect(error.message).toContain(error.reason);
  });

  // These include replies to requests that the client never makes.
  test.each(exchanges.filter(({ status }) => status >= 400))('the reply to "$name" is understood', async (each) => {
    server.expect((_request, response) => answerWith(each, response));
    const outcome = await submit(anonymous, 'plain').catch((error) => error);
    if (each.responseBody.error?.name)
      expect(Object.keys(outcome.errors)).toEqual(Object.keys(each.responseBody.error));
    else
      expect(outcome.code).toMatch(
        /^(not_found|closed|limit|forbidden|csrf|drafts_disabled|file_refused|bad_request)$/,
      );
  });

  test.each([
    ['server', reply(500, 'The website encountered an unexpected error.', 'text/plain')],
    ['invalid_response', reply(200, '<!doctype html><title>Log in</title>', 'text/html')],
    ['invalid_response', reply(200, {})],
    ['refused', reply(400, { error: { message: 'Dieses Formular ist geschlossen.' } })],
    ['network', (request) => request.socket.destroy()],
  ])('gives "%s", and does not try again', async (code, answer) => {
    server.expect(answer);
    expect(await failure(submit(anonymous, 'plain'))).toMatchObject({ code });
  });

  test('gives up on a reply that never comes', async () => {
    const client = connect({ timeout: 1, csrf: false, fetch: () => new Promise(() => {}) });
    expect(await failure(submit(client, 'plain'))).toMatchObject({ code: 'timeout' });
  });

  test('passes on the caller’s own abort', async () => {
    const controller = new AbortController();
    server.expect(() => controller.abort(new Error('left the page')));
    expect((await failure(anonymous.load('plain', { signal: controller.signal }))).message).toBe('left the page');
  });

  test('names a missing baseUrl', () => {
    expect(() => createWebformClient({})).toThrow('needs a baseUrl');
  });
});

// This goes last, since it counts what the tests above have asked for.
test('every exchange is replayed, but for requests that the client never makes', () => {
  expect(server.neverAsked()).toEqual([
    'no webform id',
    'elements of an unknown webform',
    'elements of a closed webform',
    'submit without ?_format',
    'failing submit without ?_format',
    'fields without ?_format',
    'fields of an unknown webform without ?_format',
    'malformed body',
    'empty body',
    'form-encoded body',
    'file upload, webform_rest route',
    'file upload, core route aimed at the webform element',
    'file upload without Content-Disposition',
  ]);
});
