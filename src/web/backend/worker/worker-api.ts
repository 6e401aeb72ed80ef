import { isReadByAnOlderRelease, type ParsedRecipe } from '../../../domain/recipe.ts';
import type { SiteConfig } from '../../../domain/site-config.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { IndexBackend, type Catalogue } from '../../../ranking/index-backend.ts';
import { memoryCatalogue } from '../../../ranking/memory-catalogue.ts';
import { ownDatabase } from '../../storage/kitchen-database.ts';
import { readRecord } from '../../storage/records.ts';
import { LazyBackend } from './lazy-backend.ts';
import { NameSource } from './name-source.ts';
import { PackKeeper, type PackStatus } from './pack-keeper.ts';
import { PackSource } from './pack-source.ts';
import { PackStore } from './pack-store.ts';

/** What the page can ask of the ranker's worker. `start` comes first. */
export class WorkerApi {
  readonly catalogue = new LazyBackend(async () => this.backendOver(await this.pack.open()));
  readonly mine = new LazyBackend(async () => {
    const stored = await ownDatabase.use((connection) => connection.getAll('myRecipes'));
    const recipes = await this.reread(stored.flatMap((record) => readRecord('myRecipes', record) ?? []));
    return this.backendOver(memoryCatalogue(recipes, 'mine', vocabulary));
  });
  private pack!: PackKeeper;
  private nameSource!: NameSource;
  private best: SiteConfig['best'];

  /** The lock named `lifeline` is held for as long as the worker lives. */
  async start(
    site: string,
    lifeline: string,
    onStatus: (status: PackStatus) => void,
    best?: SiteConfig['best'],
  ): Promise<void> {
    this.best = best;
    this.nameSource = new NameSource(site);
    const store = new PackStore(site);
    let keptIndex = (await store.kept().catch(() => undefined))?.index;
    this.pack = new PackKeeper(new PackSource(site), store, (status) => {
      if ('kept' in status && status.kept?.index !== keptIndex) {
        keptIndex = status.kept?.index;
        this.catalogue.forget();
      }
      onStatus(status);
    });
    await new Promise((held) => {
      if (!navigator.locks) return held(false);
      navigator.locks.request(lifeline, () => new Promise(() => held(true))).catch(held);
    });
  }

  /** The page asks this whenever the site is back in reach, so names that failed to arrive get another chance. */
  checkPack(): Promise<void> {
    this.nameSource.forget();
    return this.pack.check();
  }

  downloadPack(): Promise<void> {
    return this.pack.download();
  }

  pauseDownload(): Promise<void> {
    return this.pack.pause();
  }

  removePack(): Promise<void> {
    return this.pack.remove();
  }

  forgetMyRecipes(): void {
    this.mine.forget();
  }

  /** The line parser is loaded only if some recipe needs it. */
  async reread(recipes: ParsedRecipe[]): Promise<ParsedRecipe[]> {
    if (!recipes.some(isReadByAnOlderRelease)) return recipes;
    const { withTodaysReading } = await import('./stored-recipes.ts');
    return withTodaysReading(recipes, this.nameSource);
  }

  private backendOver(catalogue: Catalogue): IndexBackend {
    return new IndexBackend(catalogue, {
      vocabulary,
      authority: 'local',
      best: this.best,
      localNames: (language) => this.nameSource.names(language),
    });
  }
}
