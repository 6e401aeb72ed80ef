import { clientsClaim } from 'workbox-core';
import { cleanupOutdatedCaches, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { foodPicture, isFoodPicture } from './kept-pictures.ts';
import { LiveFiles } from './live-files.ts';

// Declared here since the project's types are the page's, which clash with a worker's.
declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'install',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
};

// Every page is index.html with a query, so there is no navigation fallback to swallow /api.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/.*/] });
cleanupOutdatedCaches();
clientsClaim();

registerRoute(
  ({ url }) => isFoodPicture(url.href),
  ({ url }) => foodPicture(url.href),
);

const liveFiles = new LiveFiles(self.registration.scope);
registerRoute(
  ({ url }) => liveFiles.covers(url.href),
  ({ url, event }) => liveFiles.reply(url.href, (work) => event.waitUntil(work)),
);
self.addEventListener('install', (event) => event.waitUntil(liveFiles.fetchAll()));
self.addEventListener('message', ({ data }) => {
  if (data === 'apply-update') void self.skipWaiting();
});
