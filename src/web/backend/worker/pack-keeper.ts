import type { Catalogue } from '../../../ranking/index-backend.ts';
import { furtherFiles, openPack } from '../../../ranking/pack/open-pack.ts';
import { DamagedPackError, isIntact, type Manifest } from '../../../ranking/pack/pack-format.ts';
import { storageProblemOf, type StorageProblem } from '../../storage/database.ts';
import { failureOf } from '../failure.ts';
import type { PackSource } from './pack-source.ts';
import type { PackStore } from './pack-store.ts';

/** About one photograph: not worth a question. */
export const KEPT_UNASKED_BYTES = 3_000_000;
const DOWNLOADS_AT_ONCE = 4;

export interface PackStatus {
  /** Whole, and on this device. */
  kept?: Manifest;
  /** What the site has, when that is not what is kept. */
  offered?: Manifest;
  /** The offered pack is too large to download unasked. */
  awaitsConsent?: boolean;
  /** Something is stored, if only part of a download. */
  hasFiles?: boolean;
  /** From 0 to 1, while downloading. */
  progress?: number;
  problem?: StorageProblem | 'damaged' | 'unreachable';
}

/** Keeps a whole pack on the device. The old one is dropped only once the new one is complete. */
export class PackKeeper {
  private status: PackStatus = {};
  private downloading?: Promise<void>;
  private isPaused = false;
  /** Stands in for the store when that is full or refused, so that a small pack still works for this visit. */
  private readonly inMemory = new Map<string, Uint8Array>();

  constructor(
    private readonly source: Pick<PackSource, 'manifest' | 'file'>,
    private readonly store: PackStore,
    private readonly onStatus: (status: PackStatus) => void,
  ) {}

  /** The kept pack, or else the site's, read as it is needed. */
  async open(): Promise<Catalogue> {
    const kept = await this.store.kept().catch(() => undefined);
    const manifest =
      kept ??
      (await this.source.manifest().catch((error: unknown) => {
        if (this.status.offered) return this.status.offered;
        throw error;
      }));
    return openPack(manifest, (file) => this.read(file, kept !== undefined));
  }

  /** Looks for a new pack, and takes it if it is small. */
  async check(): Promise<void> {
    const kept = await this.store.kept().catch(() => undefined);
    this.report({ kept, hasFiles: await this.store.hasFiles().catch(() => false) });
    let latest: Manifest;
    try {
      latest = await this.source.manifest();
    } catch (error) {
      if (error instanceof DamagedPackError) this.report({ problem: 'damaged' });
      return;
    }
    const isSmall = latest.bytes <= KEPT_UNASKED_BYTES;
    const isNew = latest.index !== kept?.index;
    this.report({ offered: isNew ? latest : undefined, awaitsConsent: isNew && !isSmall });
    // With nothing left to download, nothing else would withdraw an earlier problem.
    if (!isNew) this.report({ problem: undefined });
    // A small pack that is already kept goes through this too, which mends it.
    if (isSmall) await this.download();
  }

  /** Files that are already stored are not fetched again, which is how a download resumes. */
  download(): Promise<void> {
    this.isPaused = false;
    return (this.downloading ??= this.fetchAll().finally(() => (this.downloading = undefined)));
  }

  async pause(): Promise<void> {
    this.isPaused = true;
    await this.downloading;
  }

  async remove(): Promise<void> {
    await this.pause();
    this.inMemory.clear();
    try {
      await this.store.clear();
    } catch (error) {
      return this.report({ problem: storageProblemOf(error) });
    }
    this.report({
      kept: undefined,
      hasFiles: false,
      offered: this.status.offered ?? this.status.kept,
      problem: undefined,
    });
  }

  private report(change: PackStatus): void {
    this.onStatus((this.status = { ...this.status, ...change }));
  }

  private async stored(file: string): Promise<Uint8Array | undefined> {
    const bytes = await this.store.read(file).catch(() => undefined);
    return bytes && isIntact(file, bytes) ? bytes : undefined;
  }

  private async read(file: string, shouldBeStored: boolean): Promise<Uint8Array> {
    const known = this.inMemory.get(file) ?? (await this.stored(file));
    if (known) return known;
    if (!shouldBeStored) return this.source.file(file);
    const bytes = await this.source.file(file).catch((cause: unknown) => {
      throw new DamagedPackError(`${file} is missing from the kept pack.`, { cause });
    });
    await this.store.write(file, bytes).catch(() => undefined);
    return bytes;
  }

  private async fetchAll(): Promise<void> {
    this.report({ progress: 0, problem: undefined });
    try {
      const manifest = await this.source.manifest();
      const files = await this.storeFiles(manifest);
      if (this.isPaused) return;
      if (!(await this.store.switchTo(manifest, files)))
        throw new DamagedPackError('Files were removed meanwhile.');
      this.inMemory.clear();
      this.report({ kept: manifest, offered: undefined, awaitsConsent: false });
    } catch (error) {
      const failure = failureOf(error);
      this.report({
        problem: failure === 'damaged' || failure === 'unreachable' ? failure : storageProblemOf(error),
      });
    } finally {
      this.report({ progress: undefined, hasFiles: await this.store.hasFiles().catch(() => false) });
    }
  }

  private async storeFiles(manifest: Manifest): Promise<string[]> {
    const storageErrors: unknown[] = [];
    let done = 0;
    const keep = async (file: string): Promise<Uint8Array> => {
      let bytes = await this.stored(file);
      if (!bytes) {
        const fetched = (bytes = this.inMemory.get(file) ?? (await this.source.file(file)));
        await this.store.write(file, fetched).catch((error: unknown) => {
          if (manifest.bytes > KEPT_UNASKED_BYTES) throw error;
          this.inMemory.set(file, fetched);
          storageErrors.push(error);
        });
      }
      done += bytes.length;
      const progress = Math.floor((100 * done) / manifest.bytes) / 100;
      if (progress !== this.status.progress) this.report({ progress });
      return bytes;
    };

    const files = await furtherFiles(manifest, keep);
    const waiting = [...files];
    const work = async (): Promise<void> => {
      while (waiting.length > 0 && !this.isPaused) await keep(waiting.pop()!);
    };
    const outcomes = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    if (storageErrors.length > 0) throw storageErrors[0];
    return [manifest.index, ...files];
  }
}
