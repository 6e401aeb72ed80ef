import { useQuery } from '@tanstack/react-query';
import { Plus, ShoppingBasket } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SearchQuery } from '../../../domain/query.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import type { Source } from '../../address/search-state.ts';
import { purchasesOptions } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { put } from '../../storage/edits.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { IconButton } from '../../ui/icon-button.tsx';

interface PurchasesProps {
  source: Source;
  query: SearchQuery;
  onHave(name: string): void;
}

export function Purchases({ source, query, onHave }: PurchasesProps): ReactElement | undefined {
  const { t, format, nameOf } = useWords();
  const { data = [] } = useQuery(
    purchasesOptions(source, {
      ...query,
      sort: 'relevance',
      weights: [],
      missing: null,
      countsMissing: false,
    }),
  );
  if (data.length === 0) return undefined;
  return (
    <section className="purchases" aria-label={t('purchases.title')}>
      <p className="label">{t('purchases.title')}</p>
      <ul className="ruled">
        {data.map(({ key, count }) => {
          const name = nameOf(key);
          const bought = name === key ? vocabulary.product(key).plural : name;
          const addToList = (): void =>
            void changeKitchen(
              [put('shopping', { id: `purchase ${key}`, name: key, done: false })],
              t('shopping.added', { count: 1 }),
            );
          return (
            <li key={key}>
              <span className="grow">{t('purchases.offer', { name: format.isolate(bought), count })}</span>
              <IconButton icon={Plus} label={t('purchases.have', { name })} onClick={() => onHave(key)} />
              <IconButton icon={ShoppingBasket} label={t('purchases.list', { name })} onClick={addToList} />
            </li>
          );
        })}
      </ul>
    </section>
  );
}
