import { Bookmark } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { unmark } from '../../domain/marked-recipe.ts';
import type { MarkedRecipe } from '../../domain/result.ts';
import { put, remove } from '../storage/edits.ts';
import { changeKitchen, useShelfIds } from '../storage/use-kitchen.ts';
import { IconButton } from '../ui/icon-button.tsx';

export function SaveButton({
  recipe,
  withLabel,
}: {
  recipe: MarkedRecipe;
  withLabel?: boolean;
}): ReactElement {
  const { t } = useTranslation();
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
  if (!withLabel)
    return (
      <IconButton
        icon={Bookmark}
        label={t('saved.saveNamed', { title })}
        aria-pressed={isSaved}
        onClick={toggle}
      />
    );
  return (
    <button className="button" aria-pressed={isSaved} onClick={toggle}>
      <Bookmark />
      {t('saved.save')}
    </button>
  );
}
