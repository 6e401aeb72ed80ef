import {
  ArrowLeftRight,
  Check,
  EqualApproximately,
  Minus,
  ShoppingBasket,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { lineFactor } from '../../../domain/recipe.ts';
import type { MarkedLine, MarkedRecipe } from '../../../domain/result.ts';
import { scaleLine, type ScaleOptions } from '../../../ingredients/amounts/scale-line.ts';
import { hasUnreadAmount } from '../../../ingredients/amounts/unscaled.ts';
import { scaleOptions } from '../../i18n/unit-label.ts';
import { useWords } from '../../i18n/use-words.ts';
import { describeSwaps } from '../../recipe-ui/describe-swaps.ts';
import { HaveButton } from '../../recipe-ui/have-button.tsx';
import { FoodPicture } from '../../recipe-ui/pictures/food-picture.tsx';
import { PantryAmount } from './pantry-amount.tsx';

type Mark = 'have' | 'byKind' | 'pantry' | 'swap' | 'need' | 'optional';

const ICONS: Record<Mark, LucideIcon> = {
  have: Check,
  pantry: Check,
  byKind: EqualApproximately,
  swap: ArrowLeftRight,
  need: ShoppingBasket,
  optional: Minus,
};

function markOf({ products, optional }: MarkedLine): Mark {
  const states = products.map(({ availability }) => availability);
  const needed = products.filter(({ availability }) => availability === 'needed');
  if (needed.length > 0 && optional) return 'optional';
  if (needed.length > 0) return needed.every(({ swap }) => swap !== undefined) ? 'swap' : 'need';
  return states.includes('related') ? 'byKind' : states.includes('exact') ? 'have' : 'pantry';
}

export function IngredientLines({
  recipe,
  factor,
  system,
}: { recipe: MarkedRecipe } & Pick<ScaleOptions, 'factor' | 'system'>): ReactElement {
  const words = useWords();
  const { t, format, nameOf, listOf } = words;
  const { language } = recipe;
  const options = scaleOptions({ t, format }, { factor, system, language });
  const isForeign = !format.locale.startsWith(language ?? 'en');
  return (
    <ul className="ingredient-lines">
      {recipe.lines.map((line, place) => {
        if (line.products.length === 0) {
          return (
            <li key={place} className="line-heading">
              <bdi lang={language}>{line.text}</bdi>
            </li>
          );
        }
        const mark = markOf(line);
        const Icon = ICONS[mark];
        const lacked = line.optional
          ? []
          : line.products.filter(({ availability }) => availability === 'needed');
        const ownFactor = lineFactor(recipe, line.text, factor);
        const translated = isForeign
          ? line.products.map(({ name }) => name).filter((name) => nameOf(name) !== name)
          : [];
        return (
          <li key={place} className={mark} tabIndex={-1} data-keeps-focus>
            <FoodPicture name={line.products[0]!.name} />
            <span className="grow">
              <bdi lang={language}>
                {scaleLine(line.text, { ...options, factor: ownFactor, products: line.products })}
              </bdi>
              {ownFactor !== factor && <span className="muted small gloss">{t('recipe.fixedAmount')}</span>}
              {ownFactor !== 1 && hasUnreadAmount(line.text, language) && (
                <span className="small gloss caution">{t('recipe.notScaled')}</span>
              )}
              {translated.length > 0 && <bdi className="muted small gloss">{listOf(translated)}</bdi>}
              <PantryAmount line={line} factor={ownFactor} />
              {describeSwaps(line.products, words).map((sentence) => (
                <span key={sentence} className="small gloss had">
                  {sentence}
                </span>
              ))}
            </span>
            <span className="mark">
              <span>
                <Icon />
                {t(`recipe.marks.${mark}`)}
              </span>
              {lacked.map((product) => (
                <HaveButton
                  key={product.name}
                  product={product}
                  shown={nameOf(product.name)}
                  isNamed={lacked.length === 1}
                />
              ))}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
