import { clientsClaim } from 'workbox-core';
import { cleanupOutdatedCaches, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { KeptPictures } from './kept-pictures.ts';
import { LiveFiles } from './live-files.ts';

// Declared here since the project's types are the page's, which clash with a worker's.
declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
};

const files = self.__WB_MANIFEST;
const isPicture = ({ url }: PrecacheEntry): boolean => url.endsWith('.webp');

// Every page is index.html with a query, so there is no navigation fallback to swallow /api.
precacheAndRoute(
  files.filter((file) => !isPicture(file)),
  { ignoreURLParametersMatching: [/.*/] },
);
cleanupOutdatedCaches();
clientsClaim();

const pictures = new KeptPictures(
  self.registration.scope,
  files.filter(isPicture).map(({ url }) => url),
);
registerRoute(
  ({ url }) => pictures.covers(url.href),
  ({ url }) => pictures.reply(url.href),
);
self.addEventListener('install', (event) => event.waitUntil(pictures.fetchAll()));
self.addEventListener('activate', (event) => event.waitUntil(pictures.dropOlder()));

const liveFiles = new LiveFiles(self.registration.scope);
registerRoute(
  ({ url }) => liveFiles.covers(url.href),
  ({ url, event }) => liveFiles.reply(url.href, (work) => event.waitUntil(work)),
);
self.addEventListener('install', (event) => event.waitUntil(liveFiles.fetchAll()));
self.addEventListener('message', ({ data }) => {
  if (data === 'apply-update') void self.skipWaiting();
});
