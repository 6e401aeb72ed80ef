import {
  ArrowLeftRight,
  Check,
  CheckCheck,
  EqualApproximately,
  ShoppingBasket,
  TriangleAlert,
} from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { neededProducts, productsOf, writtenName } from '../../domain/marked-recipe.ts';
import type { Availability, Hit } from '../../domain/result.ts';
import { useAddress } from '../address/history.ts';
import { Link } from '../address/link.tsx';
import { queryClient } from '../backend/backends.ts';
import { recipeOptions } from '../backend/queries.ts';
import { useWords } from '../i18n/use-words.ts';
import { describeCautions } from './describe-cautions.ts';
import { describeSwaps } from './describe-swaps.ts';
import './recipe-card.css';
import { RecipeFacts } from './recipe-facts.tsx';
import { SaveButton } from './save-button.tsx';

/** Apart from the card, so that a new address redraws only the link. */
function TitleLink({ recipe }: Pick<Hit, 'recipe'>): ReactElement {
  const address = useAddress();
  const openAtOnce = (): void =>
    void queryClient.setQueryData(recipeOptions(address.search.source, recipe.id).queryKey, recipe);
  return (
    <Link to={{ ...address, recipe: recipe.id }} onClick={openAtOnce}>
      <bdi lang={recipe.language}>{recipe.title}</bdi>
    </Link>
  );
}

export const RecipeCard = memo(function RecipeCard({
  hit: { recipe, found, cautions },
}: {
  hit: Hit;
}): ReactElement {
  const words = useWords();
  const { t, format, nameOf, listOf } = words;
  const products = productsOf(recipe.lines);
  const marked = (wanted: Availability): string[] =>
    products.flatMap(({ name, availability }) => (availability === wanted ? name : []));
  const [exact, related] = [marked('exact'), marked('related')];
  const lines = recipe.lines.map(({ text }) => text);
  const missing = neededProducts(recipe);
  const toBuy = missing
    .filter(({ swap }) => swap === undefined)
    .map((product) =>
      nameOf(product.name) === product.name ? writtenName(product, lines) : nameOf(product.name),
    );
  return (
    <article className="recipe-card">
      <h2>
        <TitleLink recipe={recipe} />
      </h2>
      <SaveButton recipe={recipe} />
      <RecipeFacts recipe={recipe}>
        {found.length > 1 && (
          <li className="uses">
            {t('card.uses', { count: found.filter(Boolean).length, total: found.length })}
          </li>
        )}
      </RecipeFacts>
      <ul className="verdicts">
        {exact.length > 0 && (
          <li className="had">
            <Check />
            {t('card.have', { list: listOf(exact) })}
          </li>
        )}
        {related.length > 0 && (
          <li className="had">
            <EqualApproximately />
            {t('card.byKind', { list: listOf(related) })}
          </li>
        )}
        {describeSwaps(missing, words).map((sentence) => (
          <li key={sentence}>
            <ArrowLeftRight />
            {sentence}
          </li>
        ))}
        {toBuy.length > 0 && (
          <li>
            <ShoppingBasket />
            {t(found.length > 0 ? 'card.alsoNeed' : 'card.need', { list: format.list(toBuy) })}
          </li>
        )}
        {missing.length === 0 && (
          <li className="had complete">
            <CheckCheck />
            {t('card.complete')}
          </li>
        )}
        {describeCautions(cautions, words).map((sentence) => (
          <li key={sentence} className="caution">
            <TriangleAlert />
            {sentence}
          </li>
        ))}
      </ul>
    </article>
  );
});
