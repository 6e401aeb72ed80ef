import type { ReactElement } from 'react';
import { useWords } from '../i18n/use-words.ts';
import { Store, useStore } from '../ui/store.ts';
import { ToastCard } from '../ui/toast-card.tsx';

const waitingVersion = new Store<ServiceWorker | null>(null);

export async function registerServiceWorker(): Promise<void> {
  const { serviceWorker } = navigator;
  let isControlled = serviceWorker.controller !== null;
  // Every tab reloads, since the new version has dropped the files that an old page would ask for.
  serviceWorker.addEventListener('controllerchange', () => {
    if (isControlled) location.reload();
    isControlled = true;
  });
  const registration = await serviceWorker.register('./sw.js');
  const offer = (): void => waitingVersion.set(registration.active && registration.waiting);
  const watch = (): void => registration.installing?.addEventListener('statechange', offer);
  offer();
  watch();
  registration.addEventListener('updatefound', watch);
  // An installed app can stay open for weeks without a navigation to prompt the check.
  document.addEventListener(
    'visibilitychange',
    () => void (document.hidden || registration.update().catch(() => undefined)),
  );
}

export function UpdateOffer(): ReactElement | undefined {
  const { t } = useWords();
  const waiting = useStore(waitingVersion);
  if (!waiting) return undefined;
  const apply = (): void => {
    // A page opened by a forced reload has no controller, and so hears of no change to it.
    waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
    waiting.postMessage('apply-update');
  };
  return (
    <ToastCard
      text={t('app.newVersion')}
      action={{ label: t('app.update'), run: apply }}
      onDismiss={() => waitingVersion.set(null)}
    />
  );
}
