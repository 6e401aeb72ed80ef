import type { Quantity } from '../../../domain/quantity.ts';
import { Stock } from '../../../ingredients/amounts/stock.ts';
import { sumToBuy } from '../../../ingredients/amounts/sum-quantities.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import type { Parcel, ParcelItem } from '../../recipe-ui/sending/parcel.ts';
import { itemKey, type Item } from '../../recipe-ui/shopping/derive-list.ts';
import { put, type Edit } from '../../storage/edits.ts';
import type { AisleOfItems } from './describe-item.ts';
import { recordsFor } from './item-edits.ts';

export function listParcel(aisles: readonly AisleOfItems[]): Parcel {
  const items = aisles.flatMap(({ aisle, items: own }) =>
    own.map(({ name, amounts }) => ({
      name,
      amounts: sumToBuy(amounts),
      aisle: aisle === vocabulary.product(name).aisle ? undefined : aisle,
    })),
  );
  return { kind: 'shopping', items };
}

/** What a sent item has beyond the list's own lines of it, ticked or not. Undefined if it has nothing. */
function beyondOwn({ name, amounts }: ParcelItem, list: readonly Item[]): Quantity[] | undefined {
  const own = list.filter((item) => itemKey(item.name) === itemKey(name));
  if (own.length === 0) return amounts;
  const stock = new Stock(sumToBuy(own.flatMap((item) => item.amounts)));
  const lacking = amounts.flatMap((amount) => stock.take(amount).rest ?? []);
  return lacking.length > 0 ? lacking : undefined;
}

/** The edits for each item that changes the list. What `list` has is not added again, so a list can go back and forth. */
export function receiveList(items: readonly ParcelItem[], list: readonly Item[]): Edit[][] {
  return items.flatMap((item) => {
    const { name, aisle } = item;
    const amounts = beyondOwn(item, list);
    if (!amounts) return [];
    const edits = recordsFor({ name, done: false }, amounts).map((record) => put('shopping', record));
    // The aisle that this cook has chosen stands.
    const id = itemKey(name);
    if (aisle) edits.push({ shelf: 'aisles', id, to: (own) => own ?? { id, aisle } });
    return [edits];
  });
}
