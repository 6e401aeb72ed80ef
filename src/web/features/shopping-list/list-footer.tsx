import { Refrigerator } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import type { Item } from '../../recipe-ui/shopping/derive-list.ts';
import type { ListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { showToast } from '../../ui/toast.tsx';
import { removeEverything, removeItems } from './item-edits.ts';
import { putAway } from './put-away.ts';

export function ListFooter({ items, contents }: { items: Item[]; contents: ListContents }): ReactElement {
  const { t, listOf } = useWords();
  const ticked = items.filter(({ state }) => state === 'ticked');
  const moveToPantry = (): void => {
    const { edits, stocked, unknown, withoutRoom } = putAway(contents, ticked);
    const sentences: string[] = [];
    if (stocked.length > 0) sentences.push(t('pantry.added', { count: stocked.length }));
    if (unknown.length > 0) sentences.push(t('shopping.notFood', { list: listOf(unknown) }));
    if (withoutRoom.length > 0) sentences.push(t('pantry.full', { list: listOf(withoutRoom) }));
    if (stocked.length > 0) void changeKitchen(edits, sentences.join(' '));
    else showToast(sentences.join(' '));
  };
  const removeTicked = (): void =>
    void changeKitchen(removeItems(contents, ticked), t('shopping.removed', { count: ticked.length }));
  const removeAll = (): void =>
    void changeKitchen(removeEverything(contents), t('shopping.removed', { count: items.length }));
  return (
    <div className="row no-print">
      <p className="grow muted small shopping-progress" role="status">
        {t('shopping.progress', { done: ticked.length, total: items.length })}
      </p>
      <div className="row">
        {ticked.length > 0 && (
          <>
            <button className="button compact" onClick={moveToPantry}>
              <Refrigerator />
              {t('shopping.toPantry')}
            </button>
            <button className="button compact" onClick={removeTicked}>
              {t('shopping.clearTicked')}
            </button>
          </>
        )}
        <button className="button compact" onClick={removeAll}>
          {t('shopping.clearAll')}
        </button>
      </div>
    </div>
  );
}
