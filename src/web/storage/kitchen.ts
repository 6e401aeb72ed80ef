import { Store } from '../ui/store.ts';
import { BlockedError, storageProblemOf, type Database, type StorageProblem } from './database.ts';
import { applied, revert, type AnyRecord, type Edit } from './edits.ts';
import { DEFAULT_PANTRY, readRecord, SHELVES, type RecordOf, type Shelf } from './records.ts';

type Records = ReadonlyMap<string, AnyRecord>;

type KitchenProblem = StorageProblem | 'newer' | 'blocked';

function problemOf(error: unknown): KitchenProblem {
  if (error instanceof BlockedError) return 'blocked';
  return error instanceof Error && error.name === 'VersionError' ? 'newer' : storageProblemOf(error);
}

/**
 * The cook's data. What a page shows is what the database last held, with the edits not yet written laid over it,
 * so a change shows at once, and one that cannot be written stays for this visit and is tried again with the next.
 */
export class Kitchen {
  readonly problem = new Store<KitchenProblem | undefined>(undefined);
  /** Counts the changes to my recipes, which the worker reads from the database by itself. */
  readonly myRecipesRevision = new Store(0);
  private readonly shown = new Map(
    SHELVES.map((shelf) => [shelf, new Store<AnyRecord[] | undefined>(undefined)]),
  );
  private readonly stored = new Map<Shelf, Records>();
  private readonly loading = new Map<Shelf, Promise<void>>();
  /** Shelves whose last reading failed, and which may therefore hold more than is shown. */
  private readonly unread = new Set<Shelf>();
  private unwritten: Edit[] = [];
  private queue = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly otherTabs: BroadcastChannel,
  ) {
    database.onLateOpen = () => void this.inTurn(() => this.catchUp());
    otherTabs.onmessage = ({ data }) => {
      for (const shelf of SHELVES.filter((name) => Array.isArray(data) && data.includes(name))) {
        if (this.loading.has(shelf)) void this.inTurn(() => this.read(shelf));
        if (shelf === 'myRecipes') this.noteMyRecipes();
      }
    };
  }

  get hasUnreadShelves(): boolean {
    return this.unread.size > 0;
  }

  /** Undefined until `load` is done. */
  shelf<Name extends Shelf>(name: Name): Store<RecordOf<Name>[] | undefined> {
    return this.shown.get(name) as Store<RecordOf<Name>[] | undefined>;
  }

  async load<Name extends Shelf>(name: Name): Promise<RecordOf<Name>[]> {
    if (!this.loading.has(name) || this.unread.has(name))
      this.loading.set(
        name,
        this.inTurn(() => this.read(name)),
      );
    await this.loading.get(name);
    return this.shelf(name).get()!;
  }

  /** All or nothing. Gives the edits that would undo it. */
  async change(edits: readonly Edit[]): Promise<Edit[]> {
    const shelves = [...new Set(edits.map(({ shelf }) => shelf))];
    const unloaded = shelves.filter((shelf) => !this.stored.has(shelf));
    if (unloaded.length > 0) await Promise.all(unloaded.map((shelf) => this.load(shelf)));

    const snapshot = (): Map<Shelf, Records> => new Map(shelves.map((shelf) => [shelf, this.present(shelf)]));
    const before = snapshot();
    this.unwritten = [...this.unwritten, ...edits];
    const after = snapshot();
    for (const shelf of shelves) this.show(shelf);
    await this.inTurn(() => this.catchUp());
    return edits.map(({ shelf, id }) =>
      revert(shelf, id, before.get(shelf)!.get(id), after.get(shelf)!.get(id)),
    );
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(task));
  }

  private present(shelf: Shelf): Records {
    return applied(
      this.stored.get(shelf)!,
      this.unwritten.filter((edit) => edit.shelf === shelf),
    );
  }

  private show(shelf: Shelf): void {
    this.shown.get(shelf)!.set([...this.present(shelf).values()].sort((a, b) => (a.id < b.id ? -1 : 1)));
  }

  private noteMyRecipes(): void {
    this.myRecipesRevision.set(this.myRecipesRevision.get() + 1);
  }

  /** Does whatever the database has not yet let it do. */
  private async catchUp(): Promise<void> {
    for (const shelf of [...this.unread]) await this.read(shelf);
    await this.write();
  }

  private clearProblem(): void {
    if (this.unread.size === 0 && this.unwritten.length === 0) this.problem.set(undefined);
  }

  /** A record that cannot be read is passed over and left where it is. */
  private async read(shelf: Shelf): Promise<void> {
    try {
      const records = (await this.database.use((connection) => connection.getAll(shelf))).flatMap(
        (stored) => readRecord(shelf, stored) ?? [],
      );
      this.stored.set(shelf, new Map(records.map((record) => [record.id, record])));
      this.unread.delete(shelf);
      this.clearProblem();
    } catch (error) {
      this.unread.add(shelf);
      this.problem.set(problemOf(error));
      const defaults = shelf === 'pantry' ? DEFAULT_PANTRY : [];
      if (!this.stored.has(shelf)) this.stored.set(shelf, new Map(defaults.map((id) => [id, { id }])));
    }
    this.show(shelf);
  }

  private async write(): Promise<void> {
    const edits = this.unwritten;
    const shelves = [...new Set(edits.map(({ shelf }) => shelf))];
    if (edits.length === 0) return;
    try {
      await this.commit(shelves, edits);
    } catch (error) {
      this.problem.set(problemOf(error));
      return;
    }
    this.unwritten = this.unwritten.slice(edits.length);
    for (const shelf of shelves) {
      this.stored.set(
        shelf,
        applied(
          this.stored.get(shelf)!,
          edits.filter((edit) => edit.shelf === shelf),
        ),
      );
    }
    this.clearProblem();
    this.otherTabs.postMessage(shelves);
    if (shelves.includes('myRecipes')) this.noteMyRecipes();
  }

  private commit(shelves: Shelf[], edits: readonly Edit[]): Promise<void> {
    return this.database.write(shelves, async (transaction) => {
      for (const { shelf, id, to } of edits) {
        const store = transaction.objectStore(shelf);
        const old = readRecord(shelf, await store.get(id));
        const record = to(old);
        if (record !== old) await (record ? store.put(record) : store.delete(id));
      }
    });
  }
}
