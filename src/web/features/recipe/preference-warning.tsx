import type { ReactElement } from 'react';
import type { MarkedRecipe } from '../../../domain/result.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { useAddress } from '../../address/history.ts';
import { useWords } from '../../i18n/use-words.ts';
import { knownName } from '../../recipe-ui/known-name.ts';
import { useStanding } from '../../recipe-ui/use-standing.ts';
import { Notice } from '../../ui/notice.tsx';

/** A link, a saved copy or the plan reaches a recipe without passing any filter. */
export function PreferenceWarning({ recipe }: { recipe: MarkedRecipe }): ReactElement {
  const { t, format, listOf } = useWords();
  const standing = useStanding();
  const { search } = useAddress();
  const held = new Set(
    recipe.lines.flatMap(({ products, alternatives }) => [
      ...products.map(({ name }) => name),
      ...alternatives,
    ]),
  );
  const leftOut = [...new Set([...search.exclude, ...standing.exclude].map(knownName))].filter((term) =>
    [...vocabulary.excludedBy(term)].some((name) => held.has(name)),
  );
  const unmet = [...new Set([...search.diets, ...standing.diets])].filter(
    (diet) => !recipe.diets.includes(diet),
  );
  return (
    <>
      {leftOut.length > 0 && <Notice warning>{t('recipe.leftOut', { list: listOf(leftOut) })}</Notice>}
      {unmet.length > 0 && (
        <Notice warning>
          {t('recipe.offDiet', { list: format.list(unmet.map((diet) => t(`diets.${diet}`))) })}
        </Notice>
      )}
    </>
  );
}
