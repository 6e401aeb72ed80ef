import { Search } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { Link } from '../../address/link.tsx';
import { useWords } from '../../i18n/use-words.ts';
import { remove } from '../../storage/edits.ts';
import { changeKitchen, useShelf } from '../../storage/use-kitchen.ts';
import { PageTitle } from '../../ui/page-title.tsx';
import { ImportPanel } from './import-panel.tsx';
import './my-recipes.css';
import { MINE, RecipeRow } from './recipe-row.tsx';
import { useNamed } from './use-named.ts';

const PAGE_SIZE = 50;

export function MyRecipesPage(): ReactElement {
  const { t, format } = useWords();
  const stored = useShelf('myRecipes');
  const [filter, setFilter] = useState('');
  const [shown, setShown] = useState(PAGE_SIZE);
  const recipes = useMemo(() => {
    const { compare } = new Intl.Collator(format.locale);
    return (stored ?? []).toSorted((a, b) => compare(a.title, b.title));
  }, [stored, format]);
  const matching = useNamed(recipes, filter);
  const deleteAll = (): void =>
    void changeKitchen(
      matching.map(({ id }) => remove('myRecipes', id)),
      t('mine.deleted', { count: matching.length }),
    );

  return (
    <div className="page">
      <div className="row spread">
        <PageTitle>{t('mine.title')}</PageTitle>
        {recipes.length > 0 && (
          <Link className="button primary" to={{ search: MINE }}>
            <Search />
            {t('mine.search')}
          </Link>
        )}
      </div>
      <p className="muted">{t('mine.intro')}</p>
      <ImportPanel />
      {recipes.length > 0 && (
        <section className="stack panel">
          <div className="row spread">
            <h2>{t('search.total', { count: matching.length })}</h2>
            <input
              className="input"
              type="search"
              aria-label={t('mine.filter')}
              placeholder={t('mine.filter')}
              value={filter}
              onChange={({ target }) => setFilter(target.value)}
            />
          </div>
          <ul className="ruled">
            {matching.slice(0, shown).map((recipe) => (
              <RecipeRow key={recipe.id} recipe={recipe} />
            ))}
          </ul>
          {matching.length > 1 && (
            <div className="row">
              {matching.length > shown && (
                <button className="button compact" onClick={() => setShown(shown + PAGE_SIZE)}>
                  {t('search.more')}
                </button>
              )}
              <button className="button compact" onClick={deleteAll}>
                {t('mine.deleteAll', { count: matching.length })}
              </button>
            </div>
          )}
        </section>
      )}
    </div>
  );
}
