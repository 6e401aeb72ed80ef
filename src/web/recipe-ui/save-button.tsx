import { Bookmark } from 'lucide-react';
import type { ReactElement } from 'react';
import { unmark } from '../../domain/marked-recipe.ts';
import type { MarkedRecipe } from '../../domain/result.ts';
import { useWords } from '../i18n/use-words.ts';
import { put, remove } from '../storage/edits.ts';
import { changeKitchen, useShelfIds } from '../storage/use-kitchen.ts';

export function SaveButton({ recipe, isOnCard }: { recipe: MarkedRecipe; isOnCard?: boolean }): ReactElement {
  const { t } = useWords();
  const { id, title, formerIds } = recipe;
  const savedAs = useShelfIds('saved').filter((saved) => saved === id || formerIds?.includes(saved));
  const isSaved = savedAs.length > 0;
  const toggle = (): void =>
    void (isSaved
      ? changeKitchen(
          savedAs.map((saved) => remove('saved', saved)),
          t('common.removed', { name: title }),
        )
      : changeKitchen([put('saved', { id, savedAt: Date.now(), recipe: unmark(recipe) })]));
  return (
    <button
      className={isOnCard ? 'save-on-card' : 'button'}
      aria-label={isOnCard ? t('saved.saveNamed', { title }) : undefined}
      aria-pressed={isSaved}
      onClick={toggle}
    >
      <Bookmark />
      {t('saved.save')}
    </button>
  );
}
