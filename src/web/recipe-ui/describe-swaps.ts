import { grouped } from '../../domain/grouped.ts';
import type { LineProduct } from '../../domain/result.ts';
import type { Words } from '../i18n/use-words.ts';

/** The products that the cook has something to use for, by that thing. */
export function swapsOf(products: readonly LineProduct[]): [use: string, askedFor: LineProduct[]][] {
  const swappable = products.filter(({ swap }) => swap !== undefined);
  return [...grouped(swappable, ({ swap }) => swap!)];
}

/** A sentence for each thing of the cook's that stands in for some of these products. */
export function describeSwaps(
  products: readonly LineProduct[],
  { t, format, nameOf, listOf }: Words,
): string[] {
  return swapsOf(products).map(([use, askedFor]) =>
    t('card.swap', { use: format.isolate(nameOf(use)), list: listOf(askedFor.map(({ name }) => name)) }),
  );
}
