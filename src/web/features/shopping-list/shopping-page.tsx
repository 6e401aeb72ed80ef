import { ShoppingBasket } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import type { ParcelItem } from '../../recipe-ui/sending/parcel.ts';
import { ReceivePanel } from '../../recipe-ui/sending/receive-panel.tsx';
import { SendPanel } from '../../recipe-ui/sending/send-panel.tsx';
import { deriveList, itemKey, type Item } from '../../recipe-ui/shopping/derive-list.ts';
import { loadListContents, useListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { UsedUpNotice } from '../../recipe-ui/shopping/used-up-notice.tsx';
import { changeKitchen, useShelf } from '../../storage/use-kitchen.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { PageTitle } from '../../ui/page-title.tsx';
import { showToast } from '../../ui/toast.tsx';
import { AddItem } from './add-item.tsx';
import { inAisles, listAsText } from './describe-item.ts';
import { ItemRow } from './item-row.tsx';
import { ListActions } from './list-actions.tsx';
import { ListFooter } from './list-footer.tsx';
import { listParcel, receiveList } from './list-parcel.ts';
import { PantryCheck } from './pantry-check.tsx';
import './shopping.css';
import { SourceList } from './source-list.tsx';
import { UnlistedMeals } from './unlisted-meals.tsx';

/** The same after a tick, so that the row keeps the focus. A food has two rows at most. */
function rowKey(item: Item, others: readonly Item[]): string {
  const isFirst = others.find(({ name }) => itemKey(name) === itemKey(item.name)) === item;
  return `${isFirst} ${itemKey(item.name)}`;
}

export function ShoppingPage(): ReactElement {
  const words = useWords();
  const { t } = words;
  const contents = useListContents();
  const chosenAisles = useShelf('aisles') ?? [];
  const [isSending, setIsSending] = useState(false);
  const derived = useMemo(() => (contents ? deriveList(contents) : []), [contents]);
  const items = derived.filter(({ state }) => state !== 'unsure');
  const unsure = derived.filter(({ state }) => state === 'unsure');
  const open = items.filter(({ state }) => state === 'open');
  const toBuy = inAisles(open, chosenAisles, words);
  const receive = async (sent: ParcelItem[], evenIfPresent: boolean): Promise<void> => {
    const additions = receiveList(sent, evenIfPresent ? [] : deriveList(await loadListContents()));
    if (additions.length === 0) return showToast(t('shopping.nothingNew'));
    await changeKitchen(additions.flat(), t('shopping.added', { count: additions.length }));
  };

  return (
    <div className="page">
      <div className="row spread">
        <PageTitle>{t('shopping.title')}</PageTitle>
        {items.length > 0 && (
          <ListActions
            text={listAsText(toBuy, words)}
            isSending={isSending}
            onSend={() => setIsSending(!isSending)}
          />
        )}
      </div>
      <ReceivePanel kind="shopping" present={derived} onAccept={receive} />
      {isSending && items.length > 0 && <SendPanel parcel={listParcel(toBuy)} />}
      <AddItem />
      {contents && (
        <>
          <UnlistedMeals contents={contents} />
          <UsedUpNotice />
          {unsure.map((item) => (
            <PantryCheck key={item.name} item={item} contents={contents} />
          ))}
          {derived.length === 0 && (
            <EmptyState icon={ShoppingBasket} title={t('shopping.empty')} text={t('shopping.emptyText')} />
          )}
          {items.length > 0 && (
            <>
              <div className="stack panel">
                {inAisles(items, chosenAisles, words).map(({ aisle, items: own }) => (
                  <section key={aisle}>
                    <h2 className="label muted">{t(`aisles.${aisle}`)}</h2>
                    <ul className="ruled">
                      {own.map((item) => (
                        <ItemRow key={rowKey(item, own)} item={item} aisle={aisle} contents={contents} />
                      ))}
                    </ul>
                  </section>
                ))}
              </div>
              <ListFooter items={items} contents={contents} />
            </>
          )}
          <SourceList contents={contents} items={derived} />
        </>
      )}
    </div>
  );
}
