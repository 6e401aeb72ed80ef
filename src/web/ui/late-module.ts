import { useEffect } from 'react';
import { afterPaint } from './after-paint.ts';
import { Store, useStore } from './store.ts';

interface Loading<Module> {
  loaded?: Module;
  error?: unknown;
}

/**
 * Code that is fetched once the picker is on the screen. Unlike `lazy`, it is drawn as soon as it arrives: React
 * keeps a fallback up for 300 ms.
 */
export class LateModule<Module> {
  readonly state = new Store<Loading<Module>>({});
  private isAskedFor = false;

  constructor(private readonly load: () => Promise<Module>) {}

  askFor(): void {
    if (this.isAskedFor) return;
    this.isAskedFor = true;
    new Promise<void>(afterPaint).then(this.load).then(
      (loaded) => this.state.set({ loaded }),
      (error: unknown) => this.state.set({ error }),
    );
  }
}

export function useLateModule<Module>(module: LateModule<Module>): Loading<Module> {
  useEffect(() => module.askFor(), [module]);
  return useStore(module.state);
}
