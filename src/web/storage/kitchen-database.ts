import { Database } from './database.ts';
import { DEFAULT_PANTRY, KITCHEN_VERSION, SHELVES, shelvesOfVersion } from './records.ts';

/** The cook's own data. */
export class KitchenDatabase extends Database {
  constructor() {
    super('larder', KITCHEN_VERSION, (created, formerVersion) => {
      const present = shelvesOfVersion(formerVersion);
      for (const shelf of SHELVES.filter((name) => !present.includes(name))) {
        const store = created.createObjectStore(shelf, { keyPath: 'id' });
        if (shelf === 'pantry') for (const id of DEFAULT_PANTRY) store.put({ id }).catch(() => undefined);
      }
    });
  }
}

/** The one that this page or worker uses. */
export const ownDatabase = new KitchenDatabase();
