import { Pencil, X } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import type { Aisle } from '../../../domain/aisle.ts';
import { useWords } from '../../i18n/use-words.ts';
import type { Item } from '../../recipe-ui/shopping/derive-list.ts';
import type { ListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { describeItem, describeReasons } from './describe-item.ts';
import { changeItem, removeItems, toggleItem, type ItemChange } from './item-edits.ts';
import { ItemForm } from './item-form.tsx';

interface ItemRowProps {
  item: Item;
  aisle: Aisle;
  contents: ListContents;
}

export function ItemRow({ item, aisle, contents }: ItemRowProps): ReactElement {
  const words = useWords();
  const { t, nameOf } = words;
  const { name, amount } = describeItem(item, words);
  const [isEditing, setIsEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  const isTicked = item.state === 'ticked';
  const stopEditing = (): void => {
    setIsEditing(false);
    editButton.current?.focus();
  };
  const save = (change: ItemChange): void => {
    stopEditing();
    const edits = changeItem(contents, item, change);
    if (edits.length > 0) void changeKitchen(edits, t('edit.saved', { title: nameOf(change.name) }));
  };
  return (
    <li className="shopping-item">
      <label className="check grow">
        <input
          type="checkbox"
          checked={isTicked}
          onChange={() => void changeKitchen(toggleItem(contents, item))}
        />
        <span className="grow">
          <bdi>{name}</bdi>
        </span>{' '}
        <bdi className="muted">{amount}</bdi>
      </label>
      <IconButton
        ref={editButton}
        icon={Pencil}
        label={t('shopping.edit', { name })}
        aria-expanded={isEditing}
        onClick={() => setIsEditing(!isEditing)}
      />
      <IconButton
        icon={X}
        label={t('picker.remove', { name })}
        onClick={() => void changeKitchen(removeItems(contents, [item]), t('common.removed', { name }))}
      />
      {!isTicked &&
        describeReasons(item, words).map((reason, place) => (
          <p key={place} className="muted shopping-source">
            {reason}
          </p>
        ))}
      {isEditing && <ItemForm item={item} aisle={aisle} onSave={save} onCancel={stopEditing} />}
    </li>
  );
}
