import type { ReactElement } from 'react';
import type { Count } from '../../../domain/result.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { purchasesOptions, type Options } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { FoodPicture } from '../../recipe-ui/pictures/food-picture.tsx';
import { sayHave } from '../../recipe-ui/say-have.ts';
import { put } from '../../storage/edits.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { useSideAnswer, type AnsweredSearch } from './answered-search.ts';

function purchasesQuestion({ source, query }: AnsweredSearch): Options<Count[]> {
  return purchasesOptions(source, { ...query, missing: null });
}

function Purchase({ name, count }: { name: string; count: number }): ReactElement {
  const words = useWords();
  const { t, format, nameOf } = words;
  const shown = nameOf(name);
  const product = vocabulary.product(name);
  const bought = shown === name ? product.plural : shown;
  const addToList = (): void =>
    void changeKitchen(
      [put('shopping', { id: `purchase ${name}`, name, done: false })],
      t('shopping.added', { count: 1 }),
    );
  return (
    <li>
      <FoodPicture name={name} />
      <p>{t('purchases.offer', { name: format.isolate(bought), count })}</p>
      <div className="row">
        <button className="text-button" onClick={() => sayHave(product, words)}>
          {t('purchases.have', { name: shown })}
        </button>
        <button className="text-button" onClick={addToList}>
          {t('purchases.list', { name: shown })}
        </button>
      </div>
    </li>
  );
}

export function Purchases(): ReactElement | undefined {
  const { t } = useWords();
  const purchases = useSideAnswer(purchasesQuestion);
  if (!purchases?.length) return undefined;
  return (
    <section className="interlude purchases" aria-label={t('purchases.title')}>
      <p className="label">{t('purchases.title')}</p>
      <ul>
        {purchases.map(({ key, count }, place) => (
          // Keyed by place, so that the focus stays in the list when a purchase leaves it.
          <Purchase key={place} name={key} count={count} />
        ))}
      </ul>
    </section>
  );
}
