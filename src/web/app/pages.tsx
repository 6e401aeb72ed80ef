import { Suspense, type ComponentType, type ReactElement } from 'react';
import type { View } from '../address/address.ts';
import { pageKey, useAddressPart } from '../address/history.ts';
import { SearchPage } from '../features/search/search-page.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { lazyPart } from '../ui/lazy-part.ts';
import { Loading } from '../ui/loading.tsx';
import { CrashPage } from './crash-page.tsx';

const RecipePage = lazyPart('RecipePage', () => import('../features/recipe/recipe-page.tsx'));

/** Only search is in the first load. */
const PAGES: Record<View, ComponentType> = {
  search: SearchPage,
  explore: lazyPart('ExplorePage', () => import('../features/explore/explore-page.tsx')),
  pantry: lazyPart('PantryPage', () => import('../features/pantry/pantry-page.tsx')),
  saved: lazyPart('SavedPage', () => import('../features/saved/saved-page.tsx')),
  plan: lazyPart('PlanPage', () => import('../features/planner/plan-page.tsx')),
  shopping: lazyPart('ShoppingPage', () => import('../features/shopping-list/shopping-page.tsx')),
  'my-recipes': lazyPart('MyRecipesPage', () => import('../features/my-recipes/my-recipes-page.tsx')),
  settings: lazyPart('SettingsPage', () => import('../features/settings/settings-page.tsx')),
};

export function CurrentPage(): ReactElement {
  const page = useAddressPart(pageKey);
  const recipe = useAddressPart((address) => address.recipe);
  const Page = PAGES[useAddressPart(({ view }) => view)];
  return (
    <ErrorBoundary key={page} fallback={<CrashPage />}>
      <Suspense fallback={<Loading />}>
        {recipe === undefined ? <Page /> : <RecipePage id={recipe} />}
      </Suspense>
    </ErrorBoundary>
  );
}
