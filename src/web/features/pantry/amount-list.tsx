import { useState, type ReactElement, type SubmitEvent } from 'react';
import type { Quantity } from '../../../domain/quantity.ts';
import { describeAmounts, readAmounts } from '../../i18n/amounts.ts';
import { useWords } from '../../i18n/use-words.ts';
import { FoodPicture } from '../../recipe-ui/pictures/food-picture.tsx';
import { amend } from '../../storage/edits.ts';
import { counted } from '../../storage/pantry.ts';
import type { RecordOf } from '../../storage/records.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { TextField } from '../../ui/text-field.tsx';

function AmountRow({ id, amounts }: { id: string; amounts: Quantity[] }): ReactElement {
  const words = useWords();
  const { t, nameOf } = words;
  const [typed, setTyped] = useState<string>();
  const [isUnread, setIsUnread] = useState(false);
  const name = nameOf(id);
  const save = (): void => {
    if (typed === undefined) return;
    const read = readAmounts(typed, words);
    setIsUnread(!read);
    if (!read) return;
    setTyped(undefined);
    void changeKitchen(
      [amend('pantry', id, counted(read))],
      read.length === 0 ? t('amounts.cleared', { name }) : undefined,
    );
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    save();
  };
  return (
    <li>
      <FoodPicture name={id} />
      <form className="grow" onSubmit={submit}>
        <TextField
          label={<bdi>{name}</bdi>}
          value={typed ?? describeAmounts(amounts, words)}
          fault={isUnread ? t('common.notAnAmount') : undefined}
          onChange={setTyped}
          onBlur={save}
        />
      </form>
    </li>
  );
}

export function AmountList({ items }: { items: readonly RecordOf<'pantry'>[] }): ReactElement | undefined {
  const { t } = useWords();
  const rows = items.flatMap(({ id, amounts }) =>
    amounts?.length ? [<AmountRow key={id} id={id} amounts={amounts} />] : [],
  );
  if (rows.length === 0) return undefined;
  return (
    <section className="stack tight panel">
      <h2>{t('amounts.title')}</h2>
      <p className="muted small">{t('amounts.intro')}</p>
      <ul className="amount-list">{rows}</ul>
    </section>
  );
}
