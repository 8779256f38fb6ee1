/* global BUILD */

// A new build waits until the tabs of the old one are closed, since they may still ask for its files.
const prefix = `render-array ${self.registration.scope} `;
const cacheName = prefix + BUILD.id;

self.addEventListener('install', (event) => event.waitUntil(storeFiles()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));
self.addEventListener('fetch', (event) => event.respondWith(respond(event.request)));

async function storeFiles() {
  const cache = await caches.open(cacheName);
  await Promise.all(
    BUILD.files.map(async (file) => {
      const response = await fetch(file, { cache: 'no-cache' });
      if (!response.ok) throw new Error(`${file} was answered with ${response.status}.`);
      // Some hosts redirect `result.html` to `result`, and a page cannot be opened from a redirected response.
      await cache.put(file, new Response(response.body, response));
    }),
  );
}

async function takeOver() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request) {
  return (await caches.match(request, { cacheName, ignoreSearch: true, ignoreVary: true })) ?? fetch(request);
}
