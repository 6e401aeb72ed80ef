import type { ReactElement } from 'react';
import { sumQuantities } from '../../../ingredients/amounts/sum-quantities.ts';
import { amountsInSentence } from '../../i18n/amounts.ts';
import { useWords } from '../../i18n/use-words.ts';
import type { Item } from '../../recipe-ui/shopping/derive-list.ts';
import type { ListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { Notice } from '../../ui/notice.tsx';
import { describeItem } from './describe-item.ts';
import { fixAmounts, removeItems } from './item-edits.ts';

/** Asks about a food that the pantry holds in grams and a recipe needs in cups, or the like. */
export function PantryCheck({ item, contents }: { item: Item; contents: ListContents }): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const { name } = describeItem(item, words);
  const buy = (): void =>
    void changeKitchen(
      fixAmounts(contents, item, item.name, sumQuantities(item.amounts)),
      t('shopping.added', { count: 1 }),
    );
  const dismiss = (): void =>
    void changeKitchen(removeItems(contents, [item]), t('common.removed', { name }));
  return (
    <Notice
      actions={[
        { label: t('shopping.check.buy'), run: buy },
        { label: t('shopping.check.enough'), run: dismiss },
      ]}
    >
      {t('shopping.check.question', {
        name: format.isolate(name),
        amount: amountsInSentence(item.amounts, words),
        held: amountsInSentence(item.inPantry, words),
      })}
    </Notice>
  );
}
