import { useEffect, useId, useRef, useState, type ReactElement, type SubmitEvent } from 'react';
import { AISLES, type Aisle } from '../../../domain/aisle.ts';
import { readAmounts } from '../../i18n/amounts.ts';
import { ingredientNames } from '../../i18n/ingredient-names.ts';
import { useWords } from '../../i18n/use-words.ts';
import { readLine } from '../../recipe-ui/line-reader.ts';
import type { Item } from '../../recipe-ui/shopping/derive-list.ts';
import { TextField } from '../../ui/text-field.tsx';
import { describeItem } from './describe-item.ts';
import type { ItemChange } from './item-edits.ts';
import { readItem } from './read-item.ts';

interface ItemFormProps {
  item: Item;
  aisle: Aisle;
  onSave(change: ItemChange): void;
  onCancel(): void;
}

export function ItemForm({ item, aisle: firstAisle, onSave, onCancel }: ItemFormProps): ReactElement {
  const words = useWords();
  const { t } = words;
  const aisleId = useId();
  const nameInput = useRef<HTMLInputElement>(null);
  const amountInput = useRef<HTMLInputElement>(null);
  const [first] = useState(() => describeItem(item, words));
  const [name, setName] = useState(first.name);
  const [amount, setAmount] = useState(first.amount);
  const [aisle, setAisle] = useState(firstAisle);
  const [wasSubmitted, setWasSubmitted] = useState(false);
  useEffect(() => amountInput.current?.select(), []);
  const isAmountChanged = amount.trim() !== first.amount;
  const amounts = isAmountChanged ? readAmounts(amount, words) : undefined;
  const isAmountUnread = isAmountChanged && !amounts;
  const isNameless = name.trim() === '';

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    setWasSubmitted(true);
    if (isNameless) return nameInput.current?.focus();
    if (isAmountUnread) return amountInput.current?.focus();
    const read =
      name.trim() === first.name
        ? { name: item.name }
        : readItem(name.trim(), ingredientNames.get(), readLine);
    // An item that takes a name of the cook's own would else move to Other.
    const keepsAisle = read.name !== item.name && read.line === undefined;
    onSave({
      name: read.name,
      amounts: amounts ?? (read.quantity && [read.quantity]),
      aisle: aisle !== firstAisle || keepsAisle ? aisle : undefined,
    });
  };
  return (
    <form
      className="item-form no-print"
      aria-label={t('shopping.edit', { name: first.name })}
      onSubmit={submit}
    >
      <TextField
        ref={nameInput}
        label={t('shopping.fields.name')}
        value={name}
        fault={wasSubmitted && isNameless ? t('shopping.nameless') : undefined}
        onChange={setName}
      />
      <TextField
        ref={amountInput}
        label={t('shopping.fields.amount')}
        value={amount}
        fault={wasSubmitted && isAmountUnread ? t('common.notAnAmount') : undefined}
        onChange={setAmount}
      />
      <div className="field">
        <label className="label" htmlFor={aisleId}>
          {t('shopping.fields.aisle')}
        </label>
        <select
          id={aisleId}
          className="input"
          value={aisle}
          onChange={({ target }) => setAisle(AISLES[target.selectedIndex]!)}
        >
          {AISLES.map((one) => (
            <option key={one} value={one}>
              {t(`aisles.${one}`)}
            </option>
          ))}
        </select>
      </div>
      <div className="row">
        <button className="button compact primary">{t('edit.save')}</button>
        <button className="button compact" type="button" onClick={onCancel}>
          {t('edit.cancel')}
        </button>
      </div>
    </form>
  );
}
