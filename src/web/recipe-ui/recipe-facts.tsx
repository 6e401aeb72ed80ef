import type { ReactElement, ReactNode } from 'react';
import type { MarkedRecipe } from '../../domain/result.ts';
import { useWords } from '../i18n/use-words.ts';

export function RecipeFacts({
  recipe,
  children,
}: {
  recipe: MarkedRecipe;
  children?: ReactNode;
}): ReactElement {
  const { t, format } = useWords();
  const { minutes, rating, domain } = recipe;
  // Vegan says the other two already.
  const diets = recipe.diets.filter(
    (diet) => !recipe.diets.includes('vegan') || (diet !== 'vegetarian' && diet !== 'dairy-free'),
  );
  return (
    <ul className="facts">
      {children}
      {minutes !== undefined && (
        <li>
          <time dateTime={`PT${Math.round(minutes)}M`}>{format.duration(minutes)}</time>
        </li>
      )}
      {rating !== undefined && (
        <li className="rating">
          {t('recipe.rating', { rating: format.number(rating, { maximumFractionDigits: 1 }) })}
        </li>
      )}
      {diets.length > 0 && <li>{diets.map((diet) => t(`diets.${diet}`)).join(' · ')}</li>}
      {domain && (
        <li>
          <bdi>{domain}</bdi>
        </li>
      )}
    </ul>
  );
}
