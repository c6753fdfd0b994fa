// Keeps the page for use with no network. Each release has a cache of its own, so that a tab which is
// still on an older one can load the rest of it after another tab has taken the update.
import { clientsClaim, setCacheNameDetails, cacheNames } from 'workbox-core';
import { precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';

interface Events {
  activate: { waitUntil(work: Promise<unknown>): void };
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
  message: { data: unknown };
}
/** TypeScript cannot have a service worker's globals and a page's at once. */
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
};

/** The build puts JSON here. */
declare const SITE_FILES: string;

const OLDER_RELEASES_KEPT = 3;
const { scope } = self.registration;
const files = JSON.parse(SITE_FILES) as PrecacheEntry[];

// index.html names the other files by their hashes, so its own hash stands for the release.
setCacheNameDetails({ precache: `precache-${files.find(({ url }) => url === 'index.html')?.revision}` });
precacheAndRoute(files, { ignoreURLParametersMatching: [/./] });
clientsClaim();

async function dropOlderReleases(): Promise<void> {
  // The cache of a release that is on its way would be taken for an older one's.
  if (self.registration.installing) return;
  const older = (await caches.keys()).filter(
    (name) => name.startsWith('workbox-precache-') && name.endsWith(`-${scope}`) && name !== cacheNames.precache,
  );
  const inUse = (await self.clients.matchAll()).length > 0;
  await Promise.all((inUse ? older.slice(0, -OLDER_RELEASES_KEPT) : older).map((name) => caches.delete(name)));
}

self.addEventListener('activate', (event) => event.waitUntil(dropOlderReleases()));

// This hears only of what the present release lacks.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (!request.url.startsWith(`${scope}assets/`)) return;
  event.respondWith(caches.match(request, { ignoreVary: true }).then((kept) => kept ?? fetch(request)));
});

self.addEventListener('message', ({ data }) => {
  if (data === 'take over') void self.skipWaiting();
});
