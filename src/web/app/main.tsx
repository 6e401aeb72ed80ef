import '../ui/tokens.css';
import '../ui/base.css';
import '../ui/controls.css';
import '../ui/overlays.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followHistory } from '../address/history.ts';
import { connectBackends, queryClient } from '../backend/backends.ts';
import { startLanguage } from '../i18n/language.ts';
import { kitchen } from '../storage/use-kitchen.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { App } from './app.tsx';
import { CrashPage } from './crash-page.tsx';

/** Safari's IndexedDB has been known never to answer, and search must not wait on it. */
const STORAGE_PATIENCE_MS = 1500;

/** The first search needs these, or it would list recipes that the cook has ruled out. */
function loadStanding(): Promise<unknown> {
  const loaded = Promise.all(
    (['pantry', 'diets', 'exclusions'] as const).map((shelf) => kitchen.load(shelf)),
  );
  return Promise.race([loaded, new Promise((resolve) => setTimeout(resolve, STORAGE_PATIENCE_MS))]);
}

async function start(): Promise<void> {
  followHistory();
  await Promise.all([connectBackends(), startLanguage(), loadStanding()]);
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <ErrorBoundary fallback={<CrashPage />}>
          <App />
        </ErrorBoundary>
      </QueryClientProvider>
    </StrictMode>,
  );
  // After the first paint, and no loss if it cannot be fetched: the next visit tries again.
  import('./reread-stored.ts').then(({ keepRecipesReread }) => keepRecipesReread()).catch(() => undefined);
}

void start();
