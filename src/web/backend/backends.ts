import { notifyManager, QueryClient } from '@tanstack/react-query';
import { UnavailableError, type SearchBackend } from '../../domain/search-backend.ts';
import { DEFAULT_CONFIG } from '../../domain/site-config.ts';
import type { Source } from '../address/search-state.ts';
import { kitchen } from '../storage/use-kitchen.ts';
import { Store } from '../ui/store.ts';
import { ApiBackend } from './api-backend.ts';
import { CONFIG_FILE, readConfig, type LoadedConfig } from './config.ts';
import { Failover } from './failover.ts';
import { fetchSiteJson } from './site-files.ts';
import { WorkerBackend } from './worker-backend.ts';
import type { WorkerClient } from './worker-client.ts';
import type { PackStatus } from './worker/pack-keeper.ts';

const SITE = new URL('.', location.href).href;

// By default an answer waits for a timer, and so can miss a frame.
notifyManager.setScheduler(queueMicrotask);

export const queryClient = new QueryClient({
  defaultOptions: {
    // Offline, the default mode would never run the query that falls back. The failover does the retrying.
    queries: {
      networkMode: 'always',
      retry: false,
      refetchOnReconnect: true,
      refetchOnWindowFocus: false,
      staleTime: 60_000,
      structuralSharing: false,
    },
  },
});

export const settings = new Store<LoadedConfig>({ config: DEFAULT_CONFIG, ignored: [] });
export const packStatus = new Store<PackStatus>({});
let worker: WorkerClient | undefined;

export const askWorker: WorkerClient['use'] = async (call) => {
  // Even a loaded module is imported a task later, which is after the next frame.
  if (worker) return worker.use(call);
  const { WorkerClient } = await import('./worker-client.ts').catch((cause: unknown) => {
    throw new UnavailableError('The ranker cannot be downloaded.', { cause });
  });
  return (worker ??= new WorkerClient(SITE, packStatus, settings.get().config.best)).use(call);
};

export const backends: Record<Source, SearchBackend> = {
  catalogue: new WorkerBackend(askWorker, 'catalogue'),
  mine: new WorkerBackend(askWorker, 'mine'),
};
let failover: Failover | undefined;

function refresh(source: Source): void {
  void queryClient.invalidateQueries({ queryKey: [source] });
}

/** The outcome arrives as `packStatus`. */
export async function askPack(
  task: 'checkPack' | 'downloadPack' | 'pauseDownload' | 'removePack',
): Promise<void> {
  await askWorker((ranker) => ranker[task]()).catch(() =>
    packStatus.set({ ...packStatus.get(), problem: 'unreachable' }),
  );
}

/** Tries the server at once, then asks again for whatever failed. */
export async function retryBackend(): Promise<void> {
  await failover?.retry();
  await queryClient.refetchQueries({ type: 'active', predicate: ({ state }) => state.status === 'error' });
}

function connectTo(api: string): void {
  const server = new ApiBackend(new URL(api, SITE).href.replace(/\/$/, ''));
  // Every search waits for this answer, which can travel while the page is first drawn.
  server.capabilities().catch(() => undefined);
  failover = new Failover(server, backends.catalogue);
  backends.catalogue = failover;
  const { isServerUp } = failover;
  isServerUp.subscribe(() => {
    if (isServerUp.get()) void askPack('checkPack');
    // Answers under way are left to finish: they are the ones falling back.
    void queryClient.invalidateQueries({ queryKey: ['catalogue'] }, { cancelRefetch: isServerUp.get() });
  });
}

export async function connectBackends(): Promise<void> {
  settings.set(readConfig(await fetchSiteJson(CONFIG_FILE), SITE));
  const { api } = settings.get().config;
  if (api !== null) connectTo(api);

  addEventListener('online', () => void Promise.all([retryBackend(), askPack('checkPack')]));

  let keptIndex: string | undefined;
  packStatus.subscribe(() => {
    const index = packStatus.get().kept?.index;
    if (index !== keptIndex && !failover?.isServerUp.get()) refresh('catalogue');
    keptIndex = index;
  });
  kitchen.myRecipesRevision.subscribe(() => {
    askWorker((ranker) => ranker.forgetMyRecipes())
      .catch(() => undefined)
      .finally(() => refresh('mine'));
  });
}
