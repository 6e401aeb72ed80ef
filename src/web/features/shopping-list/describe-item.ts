import type { Aisle } from '../../../domain/aisle.ts';
import { scaleLine } from '../../../ingredients/amounts/scale-line.ts';
import { sumToBuy } from '../../../ingredients/amounts/sum-quantities.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { describeAmounts } from '../../i18n/amounts.ts';
import { scaleOptions } from '../../i18n/unit-label.ts';
import type { Words } from '../../i18n/use-words.ts';
import { byAisle } from '../../recipe-ui/by-aisle.ts';
import { itemKey, type Item } from '../../recipe-ui/shopping/derive-list.ts';
import { itemName } from '../../recipe-ui/shopping/item-name.ts';
import type { RecordOf } from '../../storage/records.ts';

export interface AisleOfItems {
  aisle: Aisle;
  items: Item[];
}

export function describeItem(
  { name, amounts, records, needs }: Item,
  words: Words,
): { name: string; amount: string } {
  const lines = [...records, ...needs].flatMap(({ line }) => line ?? []);
  return { name: itemName(name, amounts, lines, words), amount: describeAmounts(sumToBuy(amounts), words) };
}

/** Which recipes an item is for, each with its own line at its own servings, and what of that is not to be bought. */
export function describeReasons(item: Item, words: Words): string[] {
  const { t, format } = words;
  // The two amounts of one line share their reason.
  const reasons = item.reasons.filter(({ recipe }, at) => recipe !== item.reasons[at - 1]?.recipe);
  const sentences = reasons.map(({ line, recipe }) =>
    t('shopping.source', {
      title: format.isolate(recipe.title),
      line: format.isolate(scaleLine(line, scaleOptions(words, { ...recipe, system: 'original' }))),
    }),
  );
  const titles = new Set(item.records.flatMap((record) => record.titles ?? []));
  if (titles.size > 0) sentences.unshift(t('shopping.editedFor', { list: format.list([...titles]) }));
  for (const deduction of ['inPantry', 'alreadyTicked', 'alreadyCleared'] as const) {
    const amount = describeAmounts(item[deduction], words);
    if (amount) sentences.push(t(`shopping.less.${deduction}`, { amount }));
  }
  return sentences;
}

/** In the aisles that the cook has chosen, if any. What is to be bought of a food comes before what is ticked. */
export function inAisles(
  items: readonly Item[],
  chosen: readonly RecordOf<'aisles'>[],
  words: Words,
): AisleOfItems[] {
  const chosenAisles = new Map(chosen.map(({ id, aisle }) => [id, aisle]));
  const aisleOf = (name: string): Aisle => chosenAisles.get(itemKey(name)) ?? vocabulary.product(name).aisle;
  const openFirst = items.toSorted((a, b) => Number(a.state === 'ticked') - Number(b.state === 'ticked'));
  return byAisle([...new Set(openFirst.map(({ name }) => name))], words, aisleOf).map(([aisle, names]) => ({
    aisle,
    items: names.flatMap((name) => openFirst.filter((item) => item.name === name)),
  }));
}

export function listAsText(aisles: readonly AisleOfItems[], words: Words): string {
  const { t } = words;
  const paragraphs = aisles.map(({ aisle, items }) => {
    const lines = items.map((item) => {
      const line = describeItem(item, words);
      return `- ${line.amount ? t('shopping.line', line) : line.name}`;
    });
    return [t(`aisles.${aisle}`), ...lines].join('\n');
  });
  return paragraphs.join('\n\n');
}
