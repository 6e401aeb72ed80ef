import { Plus } from 'lucide-react';
import { useState, type ClipboardEvent, type ReactElement } from 'react';
import { ingredientNames } from '../../i18n/ingredient-names.ts';
import { useWords } from '../../i18n/use-words.ts';
import { readLine } from '../../recipe-ui/line-reader.ts';
import { put, type Edit } from '../../storage/edits.ts';
import { newId } from '../../storage/new-id.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { readItem } from './read-item.ts';

function itemEdit(text: string): Edit {
  return put('shopping', { id: newId(), ...readItem(text, ingredientNames.get(), readLine), done: false });
}

export function AddItem(): ReactElement {
  const { t } = useWords();
  const [text, setText] = useState('');
  const add = (lines: string): void =>
    void changeKitchen(lines.split('\n').flatMap((line) => (line.trim() ? itemEdit(line.trim()) : [])));
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text');
    if (!pasted.trim().includes('\n')) return;
    event.preventDefault();
    add(pasted);
  };
  return (
    <form
      className="row no-print"
      onSubmit={(event) => {
        event.preventDefault();
        add(text);
        setText('');
      }}
    >
      <input
        className="input grow"
        aria-label={t('shopping.item')}
        placeholder={t('shopping.placeholder')}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onPaste={onPaste}
      />
      <button className="button">
        <Plus />
        {t('shopping.add')}
      </button>
    </form>
  );
}
