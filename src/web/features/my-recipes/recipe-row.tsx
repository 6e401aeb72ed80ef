import { ListChecks, Pencil, Trash2 } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { Link } from '../../address/link.tsx';
import { EMPTY_SEARCH } from '../../address/search-state.ts';
import { useWords } from '../../i18n/use-words.ts';
import { put, remove } from '../../storage/edits.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { LineEditor } from './line-editor.tsx';
import { RecipeForm } from './recipe-form.tsx';

export const MINE = { ...EMPTY_SEARCH, source: 'mine' } as const;

type Panel = 'form' | 'lines';

export function RecipeRow({ recipe }: { recipe: ParsedRecipe }): ReactElement {
  const { t } = useWords();
  const [open, setOpen] = useState<Panel>();
  const link = useRef<HTMLDivElement>(null);
  const { id, title } = recipe;
  const unread = recipe.lines.filter(({ ingredients }) =>
    ingredients.some((name) => !vocabulary.get(name)),
  ).length;
  const toggle = (panel: Panel): void => setOpen(open === panel ? undefined : panel);
  const close = (): void => {
    setOpen(undefined);
    link.current?.querySelector('a')?.focus();
  };
  const save = async (edited: ParsedRecipe): Promise<void> => {
    await changeKitchen([put('myRecipes', edited)], t('edit.saved', { title: edited.title }));
    close();
  };

  return (
    <li className="my-recipe">
      <div className="grow" ref={link}>
        <Link to={{ view: 'my-recipes', recipe: id, search: MINE }}>
          <bdi lang={recipe.language}>{title}</bdi>
        </Link>
        {unread > 0 && <p className="muted small">{t('mine.unreadLines', { count: unread })}</p>}
      </div>
      <IconButton
        icon={Pencil}
        label={t('edit.open', { title })}
        aria-expanded={open === 'form'}
        onClick={() => toggle('form')}
      />
      <IconButton
        icon={ListChecks}
        label={t('mine.correct', { title })}
        aria-expanded={open === 'lines'}
        onClick={() => toggle('lines')}
      />
      <IconButton
        icon={Trash2}
        label={t('mine.delete', { title })}
        onClick={() => void changeKitchen([remove('myRecipes', id)], t('common.removed', { name: title }))}
      />
      {open === 'form' && (
        <RecipeForm
          recipe={recipe}
          submitLabel={t('edit.save')}
          cancelLabel={t('edit.cancel')}
          onSubmit={save}
          onCancel={close}
        />
      )}
      {open === 'lines' && <LineEditor recipe={recipe} />}
    </li>
  );
}
