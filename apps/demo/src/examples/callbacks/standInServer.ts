import { createWebformClient } from '@render-array/webform';

/** A client of the stand-in below. For a real site: `createWebformClient({ baseUrl })`. */
export function createStandInClient(onExchange: (exchange: object) => void) {
  return createWebformClient({
    baseUrl: '',
    csrf: false,
    async fetch(url, { method, body } = {}) {
      const request = JSON.parse(String(body)) as Record<string, unknown>;
      await new Promise((resolve) => setTimeout(resolve, 400));
      const { status, reply } = answer(request);
      onExchange({ [`${method} ${String(url)}`]: request, [`Reply ${status}`]: reply });
      return Response.json(reply, { status });
    },
  });
}

/** Answers a submission in the shapes of Drupal's webform_rest module. It runs in the page, and so offline too. */
function answer({ email }: Record<string, unknown>) {
  if (email !== 'taken@example.com') return { status: 200, reply: { sid: '00000000-0000-4000-8000-000000000001' } };
  const error = { email: 'This address has a booking already.' };
  return { status: 400, reply: { message: 'The submission has errors.', error } };
}
