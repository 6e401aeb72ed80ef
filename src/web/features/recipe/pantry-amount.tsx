import type { ReactElement } from 'react';
import type { MarkedLine } from '../../../domain/result.ts';
import { Stock } from '../../../ingredients/amounts/stock.ts';
import { scaleQuantity } from '../../../ingredients/amounts/sum-quantities.ts';
import { amountsInSentence } from '../../i18n/amounts.ts';
import { useWords } from '../../i18n/use-words.ts';
import { useShelf } from '../../storage/use-kitchen.ts';

/** How much of a line's food the pantry has, if it has an amount of it, and by how much that falls short. */
export function PantryAmount({
  line,
  factor,
}: {
  line: MarkedLine;
  factor: number;
}): ReactElement | undefined {
  const words = useWords();
  const { t } = words;
  const [product, ...others] = line.products;
  const held = useShelf('pantry')?.find(({ id }) => id === product?.name)?.amounts;
  if (!held?.length || others.length > 0 || product?.availability === 'needed') return undefined;
  const amount = amountsInSentence(held, words);
  const stock = new Stock(held);
  const need = line.quantity && scaleQuantity(line.quantity, factor);
  const short = need && stock.comparesWith(need) ? stock.take(need).rest : undefined;
  if (!short) return <span className="muted small gloss">{t('recipe.held', { amount })}</span>;
  return (
    <span className="small gloss caution">
      {t('recipe.heldShort', { amount, short: amountsInSentence([short], words) })}
    </span>
  );
}
