import { openDB, type IDBPDatabase, type IDBPTransaction } from 'idb';

/** Safari has been known never to answer a request to open, and one that another tab blocks waits as long. */
export const OPEN_PATIENCE_MS = 5000;

export type StorageProblem = 'full' | 'refused';

/** A tab of an older release holds the database open, as one that the browser has put to sleep does. */
export class BlockedError extends Error {}

export function storageProblemOf(error: unknown): StorageProblem {
  return error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'refused';
}

/** An IndexedDB database that is opened when needed, and again whenever its connection is lost. */
export class Database {
  /** Called when it opens after all, so that whatever gave up on it can be tried again. */
  onLateOpen?: () => void;
  private opening?: Promise<IDBPDatabase>;

  constructor(
    private readonly name: string,
    private readonly version: number,
    private readonly upgrade: (created: IDBPDatabase, formerVersion: number) => void,
  ) {}

  /** A failure to open is not remembered, so the next call tries again. */
  connection(): Promise<IDBPDatabase> {
    return (this.opening ??= this.open());
  }

  /** Safari drops connections in the background, not always with an event, so failed work gets a new one, once. */
  async use<Answer>(work: (connection: IDBPDatabase) => Promise<Answer>): Promise<Answer> {
    const opening = this.connection();
    const connection = await opening;
    try {
      return await work(connection);
    } catch (error) {
      if (storageProblemOf(error) === 'full') throw error;
      connection.close();
      if (this.opening === opening) this.opening = undefined;
      return work(await this.connection());
    }
  }

  /** All or nothing. `work` may await nothing but its own requests, or the transaction commits without it. */
  write<Answer>(
    stores: string[],
    work: (transaction: IDBPTransaction<unknown, string[], 'readwrite'>) => Promise<Answer>,
  ): Promise<Answer> {
    return this.use(async (connection) => {
      const transaction = connection.transaction(stores, 'readwrite');
      try {
        return (await Promise.all([work(transaction), transaction.done]))[0];
      } catch (error) {
        // A call that throws, unlike a request that fails, leaves the transaction to commit what came before it.
        if (!transaction.error) transaction.abort();
        throw transaction.error ?? error;
      }
    });
  }

  private open(): Promise<IDBPDatabase> {
    let isBlocked = false;
    const connecting = this.connect(() => (isBlocked = true));
    connecting.catch(() => (this.opening = undefined));
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        // Later calls fail at once, until the browser does answer.
        reject(isBlocked ? new BlockedError() : new Error('The database does not answer.'));
        connecting.then(() => {
          this.opening = connecting;
          this.onLateOpen?.();
        }, reject);
      }, OPEN_PATIENCE_MS);
      connecting.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  private async connect(onBlocked: () => void): Promise<IDBPDatabase> {
    const drop = (): void => {
      connection.close();
      this.opening = undefined;
    };
    const connection = await openDB(this.name, this.version, {
      upgrade: (created, formerVersion, _to, { done }) => {
        // A failed upgrade is reported as a failure to open.
        done.catch(() => undefined);
        this.upgrade(created, formerVersion);
      },
      blocked: onBlocked,
      // A newer release in another tab cannot migrate while this connection is open.
      blocking: drop,
      terminated: drop,
    });
    return connection;
  }
}
