import { proxy, wrap, type Remote } from 'comlink';
import type { SiteConfig } from '../../domain/site-config.ts';
import { newId } from '../storage/new-id.ts';
import type { Store } from '../ui/store.ts';
import type { PackStatus } from './worker/pack-keeper.ts';
import type { WorkerApi } from './worker/worker-api.ts';

class WorkerCrashedError extends Error {
  override readonly name = 'WorkerCrashedError';
}

interface Running {
  api: Promise<Remote<WorkerApi>>;
  crashed: Promise<never>;
}

/** Starts the ranker's worker when it is first needed, and again after a crash. */
export class WorkerClient {
  private running?: Running;

  constructor(
    private readonly site: string,
    private readonly packStatus: Store<PackStatus>,
    private readonly best: SiteConfig['best'],
  ) {}

  /** A call that a crash cut off is made once more, in a new worker. */
  async use<Answer>(call: (api: Remote<WorkerApi>) => Promise<Answer>, mayRestart = true): Promise<Answer> {
    const { api, crashed } = (this.running ??= this.start());
    try {
      return await Promise.race([api.then(call), crashed]);
    } catch (error) {
      if (mayRestart && error instanceof WorkerCrashedError) return this.use(call, false);
      throw error;
    }
  }

  private start(): Running {
    const worker = new Worker(new URL('./worker/ranker-worker.ts', import.meta.url), { type: 'module' });
    const remote = wrap<WorkerApi>(worker);
    const lifeline = `larder-worker-${newId()}`;
    const api = remote.start(this.site, lifeline, proxy(this.packStatus.set), this.best).then(() => remote);
    const crashed = new Promise<never>((_, reject) => {
      const crash = (): void => {
        worker.terminate();
        if (this.running?.api === api) this.running = undefined;
        this.packStatus.set({ ...this.packStatus.get(), progress: undefined });
        reject(new WorkerCrashedError('The worker stopped.'));
      };
      worker.addEventListener('error', crash);
      // A worker that is killed sends no event, but it does let go of its lock.
      api.then(() => navigator.locks?.request(lifeline, crash)).catch(() => undefined);
    });
    crashed.catch(() => undefined);
    return { api, crashed };
  }
}
