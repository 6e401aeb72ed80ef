import { TriangleAlert } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { neededProducts, productsOf, writtenName } from '../../domain/marked-recipe.ts';
import type { Availability, Hit, LineProduct } from '../../domain/result.ts';
import { useWords } from '../i18n/use-words.ts';
import { describeCautions } from './describe-cautions.ts';
import { swapsOf } from './describe-swaps.ts';
import { HaveButton } from './have-button.tsx';
import { lookOf } from './pictures/looks.ts';
import { byImportance } from './pictures/main-foods.ts';

/** Stands for the list in a sentence, so that the sentence can be cut there. */
const GAP = '\uFFFC';

interface VerdictsProps extends Pick<Hit, 'recipe' | 'cautions' | 'usesSoon'> {
  hasPicks: boolean;
}

interface MissingProps {
  /** With `GAP` where the products go. */
  sentence: string;
  products: LineProduct[];
  recipe: Hit['recipe'];
}

function Missing({ sentence, products, recipe }: MissingProps): ReactElement {
  const { nameOf } = useWords();
  const lines = recipe.lines.map(({ text }) => text);
  const shownName = (product: LineProduct): string =>
    nameOf(product.name) === product.name ? writtenName(product, lines) : nameOf(product.name);
  const [before, after] = sentence.split(GAP);
  return (
    <li className="to-buy">
      {before}
      {products
        .toSorted((a, b) => byImportance(lookOf(a.name), lookOf(b.name)))
        .map((product) => (
          <HaveButton key={product.name} product={product} shown={shownName(product)} />
        ))}
      {after}
    </li>
  );
}

/** How a recipe measures up to what the cook has, a sentence a line. */
export const Verdicts = memo(function Verdicts({
  recipe,
  cautions,
  usesSoon,
  hasPicks,
}: VerdictsProps): ReactElement {
  const words = useWords();
  const { t, format, nameOf, listOf } = words;
  const products = productsOf(recipe.lines);
  const marked = (wanted: Availability): string[] =>
    products.filter(({ availability }) => availability === wanted).map(({ name }) => name);
  const [exact, related] = [marked('exact'), marked('related')];
  const missing = neededProducts(recipe);
  const toBuy = missing.filter(({ swap }) => swap === undefined);
  return (
    <ul className="verdicts">
      {usesSoon && <li className="uses-soon">{t('card.usesSoon', { list: listOf(usesSoon) })}</li>}
      {exact.length > 0 && <li className="had">{t('card.have', { list: listOf(exact) })}</li>}
      {related.length > 0 && <li className="had">{t('card.byKind', { list: listOf(related) })}</li>}
      {swapsOf(missing).map(([use, askedFor]) => (
        <Missing
          key={use}
          sentence={t('card.swap', { use: format.isolate(nameOf(use)), list: GAP })}
          products={askedFor}
          recipe={recipe}
        />
      ))}
      {toBuy.length > 0 && (
        <Missing
          sentence={t(hasPicks ? 'card.alsoNeed' : 'card.need', { list: GAP })}
          products={toBuy}
          recipe={recipe}
        />
      )}
      {missing.length === 0 && <li className="had complete">{t('card.complete')}</li>}
      {describeCautions(cautions, words).map((sentence) => (
        <li key={sentence} className="caution">
          <TriangleAlert />
          {sentence}
        </li>
      ))}
    </ul>
  );
});
