import { sumQuantities } from '../../../ingredients/amounts/sum-quantities.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import type { Parcel, ParcelItem } from '../../recipe-ui/sending/parcel.ts';
import { itemKey } from '../../recipe-ui/shopping/derive-list.ts';
import { amountsOf } from '../../recipe-ui/shopping/sources.ts';
import { put, remove, type Edit } from '../../storage/edits.ts';
import type { RecordOf } from '../../storage/records.ts';
import type { AisleOfItems } from './describe-item.ts';
import { recordsFor } from './item-edits.ts';

export function listParcel(aisles: readonly AisleOfItems[]): Parcel {
  const items = aisles.flatMap(({ aisle, items: own }) =>
    own.map(({ name, amounts }) => ({
      name,
      amounts: sumQuantities(amounts),
      aisle: aisle === vocabulary.product(name).aisle ? undefined : aisle,
    })),
  );
  return { kind: 'shopping', items };
}

/** An item replaces what an earlier link brought of it, so a list that is sent twice is not bought twice. */
export function receiveList(items: readonly ParcelItem[], shopping: readonly RecordOf<'shopping'>[]): Edit[] {
  return items.flatMap(({ name, amounts, aisle }) => {
    const idAt = (place: number): string => `sent ${place} ${itemKey(name)}`;
    const earlier = shopping.filter(({ id }) => id.replace(/^sent \d+ /, 'sent 0 ') === idAt(0));
    const isUnchanged = earlier.length > 0 && JSON.stringify(amountsOf(earlier)) === JSON.stringify(amounts);
    if (isUnchanged) return [];
    const edits = [
      ...earlier.map(({ id }) => remove('shopping', id)),
      ...recordsFor({ name, done: false }, amounts, idAt).map((record) => put('shopping', record)),
    ];
    // The aisle that this cook has chosen stands.
    const id = itemKey(name);
    if (aisle) edits.push({ shelf: 'aisles', id, to: (own) => own ?? { id, aisle } });
    return edits;
  });
}
