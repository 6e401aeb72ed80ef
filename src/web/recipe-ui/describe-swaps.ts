import type { LineProduct } from '../../domain/result.ts';
import type { Words } from '../i18n/use-words.ts';

/** A sentence for each thing of the cook's that stands in for some of these products. */
export function describeSwaps(
  products: readonly LineProduct[],
  { t, format, nameOf, listOf }: Words,
): string[] {
  const askedFor = new Map<string, string[]>();
  for (const { name, swap } of products) {
    if (swap !== undefined) askedFor.set(swap, [...(askedFor.get(swap) ?? []), name]);
  }
  return [...askedFor].map(([use, names]) =>
    t('card.swap', { use: format.isolate(nameOf(use)), list: listOf(names) }),
  );
}
