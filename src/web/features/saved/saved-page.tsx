import { Bookmark } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { Link } from '../../address/link.tsx';
import { useWords } from '../../i18n/use-words.ts';
import { ChangedCopyNotice } from '../../recipe-ui/changed-copy-notice.tsx';
import { holdingsOf } from '../../recipe-ui/holdings-of.ts';
import { RecipeCard } from '../../recipe-ui/recipe-card.tsx';
import { useStanding } from '../../recipe-ui/use-standing.ts';
import { useShelf } from '../../storage/use-kitchen.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { PageTitle } from '../../ui/page-title.tsx';

export function SavedPage(): ReactElement {
  const { t } = useWords();
  const saved = useShelf('saved');
  const { pantry, diets, exclude } = useStanding();
  const hits = useMemo(() => {
    const recipes = (saved ?? []).toSorted((a, b) => b.savedAt - a.savedAt).map(({ recipe }) => recipe);
    const holdings = holdingsOf(recipes, [], { pantry, diets, exclude });
    return recipes.map((copy) => ({ copy, hit: holdings.hit(copy) }));
  }, [saved, pantry, diets, exclude]);
  return (
    <div className="page">
      <PageTitle>{t('saved.title')}</PageTitle>
      {saved?.length === 0 && (
        <EmptyState icon={Bookmark} title={t('saved.empty')} text={t('saved.emptyText')}>
          <Link className="button primary" to={{ view: 'search' }}>
            {t('common.findRecipes')}
          </Link>
        </EmptyState>
      )}
      <div className="stack">
        {hits.map(({ copy, hit }) => (
          <div key={copy.id} className="stack tight">
            <RecipeCard hit={hit} />
            <ChangedCopyNotice copies={[copy]} />
          </div>
        ))}
      </div>
    </div>
  );
}
