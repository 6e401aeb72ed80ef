import { LateModule, useLateModule } from '../../ui/late-module.ts';

type LateParts = typeof import('./late-parts.ts');

const lateParts = new LateModule(() => import('./late-parts.ts'));

/** Undefined while they are on their way. There is no search without them, so a failure is the page's. */
export function useLateParts(): LateParts | undefined {
  const { loaded, error } = useLateModule(lateParts);
  if (error) throw error;
  return loaded;
}
