import { createWebformClient } from '@render-array/webform';

/** Elements as the body of `/fields` has them. */
export const asFields = (elements) =>
  Object.fromEntries(Object.entries(elements).map(([key, element]) => [key, { ...element, '#webform_key': key }]));

/**
 * A stand-in for Webform REST 4.2, with the habits that were seen on a live site. `built` has what `/elements` adds to
 * each element, and is `null` for a closed form. While there is a draft, the latest one is validated in place of a post.
 */
export function restSite(elements, { built = {}, drafts = [], takesDrafts = true, mayUpdate = true } = {}) {
  const site = { stored: [], drafts: new Map(drafts.map((data, index) => [`old${index}`, data])), urls: [] };
  const refuse = (message) => Response.json({ error: { message } }, { status: 400 });

  function validate(data) {
    const missing = Object.keys(elements).filter((key) => elements[key]['#required'] && !data[key]);
    const error = Object.fromEntries(missing.map((key) => [key, `${elements[key]['#title']} field is required.`]));
    return missing.length > 0 && Response.json({ message: 'Errors.', error }, { status: 400 });
  }

  function describe(query) {
    const added = typeof built === 'function' ? built(query, site) : built;
    if (added === null) return new Response('');
    const resumed = site.drafts.size > 0 && { '#webform_submission': '7' };
    const all = Object.entries(elements).map(([key, element]) => [key, { ...element, ...resumed, ...added[key] }]);
    return Response.json({ ...asFields(Object.fromEntries(all)), '#array_parents': ['elements'] });
  }

  function post({ webform_id: _id, draft, ...data }) {
    const sid = `new${site.urls.length}`;
    if (draft && !takesDrafts) return refuse('This webform does not allow draft submissions.');
    const refusal = !draft && validate([...site.drafts.values()].at(-1) ?? data);
    if (draft) site.drafts.set(sid, data);
    else if (!refusal) site.stored.push(data);
    return refusal || Response.json({ sid });
  }

  async function fetch(address, { method, body }) {
    const { pathname, searchParams } = new URL(address);
    const last = pathname.split('/').at(-1);
    site.urls.push(address);
    if (last === 'fields') return Response.json(asFields(elements));
    if (last === 'elements') return describe(searchParams);
    if (last === 'submit') return post(JSON.parse(body));
    if (!mayUpdate) return refuse('Permisson denied');
    if (method === 'DELETE') return Response.json({ status: Number(site.drafts.delete(last)) });
    return validate(JSON.parse(body)) || (site.drafts.set(last, JSON.parse(body)), Response.json({ sid: last }));
  }
  return { ...site, fetch, client: createWebformClient({ baseUrl: 'https://cms.example.com', csrf: false, fetch }) };
}
