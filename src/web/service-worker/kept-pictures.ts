/** The food pictures. Workbox fetches its files one after another, which for so many would take half a minute. */
export class KeptPictures {
  private readonly addresses: string[];
  private readonly cachePrefix: string;
  private readonly cacheName: string;

  /** `paths` are all in one folder, which is named after their content. */
  constructor(site: string, paths: readonly string[]) {
    this.addresses = paths.map((path) => site + path);
    this.cachePrefix = `larder-pictures ${site} `;
    this.cacheName = this.cachePrefix + (paths[0]?.replace(/[^/]*$/, '') ?? '');
  }

  covers(url: string): boolean {
    return this.addresses.includes(url);
  }

  async reply(url: string): Promise<Response> {
    const kept = await caches
      .match(url, { cacheName: this.cacheName, ignoreVary: true })
      .catch(() => undefined);
    return kept ?? fetch(url);
  }

  async fetchAll(): Promise<void> {
    const cache = await caches.open(this.cacheName);
    if ((await cache.keys()).length < this.addresses.length) await cache.addAll(this.addresses);
  }

  async dropOlder(): Promise<void> {
    for (const name of await caches.keys()) {
      if (name.startsWith(this.cachePrefix) && name !== this.cacheName) await caches.delete(name);
    }
  }
}
