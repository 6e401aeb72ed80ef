import type { ReactElement } from 'react';
import { unmark } from '../../../domain/marked-recipe.ts';
import type { MarkedRecipe } from '../../../domain/result.ts';
import { searchOfAnswers } from '../../address/answers.ts';
import { useAddress } from '../../address/history.ts';
import { useWords } from '../../i18n/use-words.ts';
import { describeCautions } from '../../recipe-ui/describe-cautions.ts';
import { holdingsOf } from '../../recipe-ui/holdings-of.ts';
import { useStanding } from '../../recipe-ui/use-standing.ts';
import { Notice } from '../../ui/notice.tsx';

/** A link, a saved copy or the plan reaches a recipe without passing any filter. */
export function PreferenceWarning({ recipe }: { recipe: MarkedRecipe }): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const standing = useStanding();
  const { search, answers = [] } = useAddress();
  const diets = [...new Set([...search.diets, ...standing.diets])];
  const exclude = [...search.exclude, ...searchOfAnswers(answers, search).exclude, ...standing.exclude];
  const parsed = unmark(recipe);
  const cautions = holdingsOf([parsed], [], { pantry: [], diets, exclude }).cautions(parsed);
  const hangsOnBrand = new Set(cautions.map((caution) => caution.cause === 'brand' && caution.diet));
  const unmet = diets.filter((diet) => !recipe.diets.includes(diet) && !hangsOnBrand.has(diet));
  const sentences = describeCautions(cautions, words);
  if (unmet.length > 0)
    sentences.unshift(t('recipe.offDiet', { list: format.list(unmet.map((diet) => t(`diets.${diet}`))) }));
  return (
    <>
      {sentences.map((sentence) => (
        <Notice key={sentence} warning>
          {sentence}
        </Notice>
      ))}
    </>
  );
}
