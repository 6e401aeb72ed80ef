import { Pencil, Search, Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { Link } from '../../address/link.tsx';
import { EMPTY_SEARCH } from '../../address/search-state.ts';
import { useWords } from '../../i18n/use-words.ts';
import { remove } from '../../storage/edits.ts';
import { changeKitchen, useShelf } from '../../storage/use-kitchen.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { PageTitle } from '../../ui/page-title.tsx';
import { ImportPanel } from './import-panel.tsx';
import { LineEditor } from './line-editor.tsx';
import './my-recipes.css';
import { useNamed } from './use-named.ts';

const PAGE_SIZE = 50;
const MINE = { ...EMPTY_SEARCH, source: 'mine' } as const;

function RecipeRow({ recipe }: { recipe: ParsedRecipe }): ReactElement {
  const { t } = useWords();
  const [isEditing, setIsEditing] = useState(false);
  const { id, title } = recipe;
  const unread = recipe.lines.filter(({ ingredients }) =>
    ingredients.some((name) => !vocabulary.get(name)),
  ).length;
  return (
    <li className="my-recipe">
      <div className="grow">
        <Link to={{ view: 'my-recipes', recipe: id, search: MINE }}>
          <bdi lang={recipe.language}>{title}</bdi>
        </Link>
        {unread > 0 && <p className="muted small">{t('mine.unreadLines', { count: unread })}</p>}
      </div>
      <IconButton
        icon={Pencil}
        label={t('mine.correct', { title })}
        aria-expanded={isEditing}
        onClick={() => setIsEditing(!isEditing)}
      />
      <IconButton
        icon={Trash2}
        label={t('mine.delete', { title })}
        onClick={() => void changeKitchen([remove('myRecipes', id)], t('common.removed', { name: title }))}
      />
      {isEditing && <LineEditor recipe={recipe} />}
    </li>
  );
}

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
