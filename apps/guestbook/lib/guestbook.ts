import type { RenderElement } from '@render-array/core';

// This stands in for a Drupal site. The list is global because each route has its own copy of this module.
const site = globalThis as { guests?: { name: string; drink: string }[] };
export const guests = (site.guests ??= [{ name: 'Ada', drink: 'tea' }]);

export function buildGuestList() {
  return {
    '#theme': 'item_list',
    '#items': guests.map(({ name, drink }) => ({ '#plain_text': `${name} had ${drink}.` })),
    '#cache': { tags: ['guest_list'], 'max-age': 3600 },
  } satisfies RenderElement;
}

export function buildPage() {
  return {
    title: { '#type': 'html_tag', '#tag': 'h1', '#value': 'Guestbook' },
    weather: { '#lazy_builder': ['weather', ['Antwerp']], '#create_placeholder': true },
    guests: buildGuestList(),
    sign: { '#type': 'link', '#title': 'Sign the guestbook', '#url': '/sign' },
  } satisfies RenderElement;
}
