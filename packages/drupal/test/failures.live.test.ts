import { describe, expect, test } from 'vitest';
import { setUpLiveSite } from './support/setUpLiveSite.ts';

const live = setUpLiveSite({ prepare: "Drupal::service('module_installer')->install(['render_array_test'])" });
const posts = () => live.requests.filter((request) => request.startsWith('POST'));
const stored = () => live.site.php("return array_column(Drupal::state()->get('posts', []), 'name')");
const answer = (status, body, headers) => (_request, response) => response.writeHead(status, headers).end(body);

/** Answers the next post in the site's place. */
function onNextPost(handle) {
  live.mayFail = true;
  live.intercept = (request, response) => {
    if (request.method !== 'POST') return false;
    live.intercept = undefined;
    handle(request, response);
    return true;
  };
}

/** Holds the requests that match back, until the function that it gives is called. */
function hold(pattern) {
  const { promise, resolve } = withResolvers();
  live.intercept = async (request) => void (pattern.test(request.url) && (await promise));
  return resolve;
}

function withResolvers() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

describe('a form stays, says what happened, and can be sent again', () => {
  test.each([
    ['a 500', answer(500, 'The website encountered an unexpected error.'), 'The site had an error (500)'],
    ['a timeout', () => {}, 'took too long to answer. The form may have been saved'],
    ['a proxy’s page', answer(200, '<title>Sign in to the VPN</title>'), 'an HTML page came instead'],
    [
      'a PHP warning',
      answer(200, '<b>Warning</b>: Undefined key {"version":1}'),
      'PHP printed "Warning : Undefined key"',
    ],
    ['a newer module', answer(200, '{"version":2}'), 'Upgrade the package @render-array/drupal'],
  ])('after %s', async (name, handle, words) => {
    await live.open('/test/widgets', name === 'a timeout' ? () => ({ client: { timeout: 5000 } }) : undefined);
    onNextPost(handle);
    await live.run(['fill', 'name', 'Ada'], ['press', 'Save'], ['see', words], ['value', 'name', 'Ada']);
    expect(posts()).toHaveLength(1);
    await live.run(['press', 'Save'], ['see', 'Saved.'], ['value', 'name', '']);
    expect(await stored()).toEqual(['Ada']);
  });

  test('after a dropped connection', async () => {
    await live.open('/test/widgets');
    live.mayFail = true;
    live.intercept = (request) => request.method === 'POST' && !!request.socket.destroy();
    await live.run(
      ['fill', 'name', 'Ada'],
      ['press', 'Save'],
      ['see', 'The connection failed.'],
      ['value', 'name', 'Ada'],
    );
    live.intercept = undefined;
    await live.run(['press', 'Save'], ['see', 'Saved.']);
    expect(await stored()).toEqual(['Ada']);
  });

  test('after maintenance, with the session that it had', async () => {
    await live.logIn('member');
    await live.open('/test/widgets');
    await live.site.php("Drupal::state()->set('system.maintenance_mode', TRUE)");
    await live.run(
      ['fill', 'name', 'Ada'],
      ['press', 'Save'],
      ['see', 'under maintenance'],
      ['press', 'Call'],
      ['see', 'could not be updated'],
    );
    await live.site.php("Drupal::state()->set('system.maintenance_mode', FALSE)");
    await live.run(['press', 'Save'], ['see', 'Saved.']);
    expect(await stored()).toEqual(['Ada']);
  });

  test.each(['Save', 'Add another item'])('after the session has expired, on pressing %s', async (button) => {
    await live.logIn('admin');
    await live.open('/node/add/page');
    live.mayFail = true;
    await live.page.context().clearCookies();
    await live.run(['fill', 'title[0][value]', 'Long thought'], ['press', button], ['see', 'Your session has expired']);
    await live.logIn('admin');
    await live.run(['press', button], ['see', 'had become outdated'], ['value', 'title[0][value]', 'Long thought']);
    await live.run(['press', 'Save'], ['see', 'Long thought has been created']);
  });

  test('after logging in elsewhere, although it had no token', async () => {
    await live.open('/test/widgets');
    await live.logIn('member');
    await live.run(
      ['fill', 'name', 'Ada'],
      ['press', 'Save'],
      ['see', 'had become outdated'],
      ['press', 'Save'],
      ['see', 'Saved.'],
    );
    expect(await stored()).toEqual(['Ada']);
  });
});

test('a saved form whose next page fails is not offered again', async () => {
  await live.open('/test/widgets');
  live.mayFail = true;
  live.intercept = (request, response) => request.method === 'GET' && !!answer(502, 'Bad gateway')(request, response);
  await live.run(
    ['fill', 'name', 'Ada'],
    ['press', 'Save'],
    ['see', 'The form was sent. The site had an error (502).'],
  );
  live.intercept = undefined;
  await live.run(['press', 'Try again'], ['see', 'Saved.']);
  expect(posts()).toHaveLength(1);
});

test('Ajax calls go one at a time, a submit waits for them, and an edit made meanwhile stays', async () => {
  await live.logIn('admin');
  await live.open('/node/add/page');
  const release = hold(/ajax_form/);
  await live.run(
    ['fill', 'title[0][value]', 'Soup'],
    ['fill', 'field_steps[0][value]', 'Wash'],
    ['press', 'Add another item'],
  );
  await expect.poll(posts).toHaveLength(2);
  await live.run(['fill', 'field_steps[0][value]', 'Wash well'], ['press', 'Save']);
  expect(posts()).toHaveLength(2);
  release();
  await live.run(
    ['see', 'has been created'],
    ['stored', 'Drupal\\node\\Entity\\Node::load(14)->field_steps->value', 'Wash well'],
  );
});

test('a slow page shows its progress, and is dropped for a later one', async () => {
  await live.open('/node');
  const release = hold(/node\/12/);
  await live.run(['click', 'Story 12']);
  await live.page.getByRole('progressbar', { name: 'Loading the page' }).waitFor();
  await live.run(['click', 'Story 11'], ['miss', 'Text of story 10.']);
  release();
  await live.page.waitForLoadState('networkidle');
  await live.run(['see', 'Text of story 11.'], ['miss', 'Text of story 12.']);
  expect(await live.page.evaluate(() => document.activeElement.outerHTML)).toMatch(/^<h1[^>]*>Story 11</);
  await live.page.goBack();
  await live.run(['see', 'Text of story 10.']);
});

test('a redirect to another site is a real navigation, and one to a script is refused', async () => {
  await live.open('/test/widgets');
  onNextPost(answer(200, '{"version":1,"status":303,"redirect":"javascript:window.ran=true"}'));
  await live.run(['press', 'Save'], ['see', 'is no web address']);
  const elsewhere = `${live.app.url.replace('127.0.0.1', 'localhost')}/elsewhere`;
  onNextPost(answer(200, JSON.stringify({ version: 1, status: 303, redirect: elsewhere })));
  await live.run(['press', 'Save']);
  await live.page.waitForURL(elsewhere);
});
