import { useMemo, type ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { amend, remove } from '../../storage/edits.ts';
import { counted } from '../../storage/pantry.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { Notice } from '../../ui/notice.tsx';
import { useListContents } from './list-contents.ts';
import { remaindersOf } from './used-up.ts';

/** Asks before a past meal changes the pantry, since it may not have been cooked. */
export function UsedUpNotice(): ReactElement | undefined {
  const { t, listOf } = useWords();
  const contents = useListContents();
  const remainders = useMemo(() => (contents ? remaindersOf(contents) : []), [contents]);
  if (!contents || remainders.length === 0) return undefined;
  const takeOut = (): void =>
    void changeKitchen(
      remainders.map(({ id, left }) =>
        left.length > 0 ? amend('pantry', id, counted(left)) : remove('pantry', id),
      ),
      t('amounts.used.takenOut'),
    );
  const keep = (): void =>
    void changeKitchen(
      remainders.map(({ id }) => amend('pantry', id, { countedOn: contents.today })),
      t('amounts.used.takenOut'),
    );
  return (
    <div className="no-print">
      <Notice
        actions={[
          { label: t('amounts.used.takeOut'), run: takeOut },
          { label: t('amounts.used.keep'), run: keep },
        ]}
      >
        {t('amounts.used.question', { list: listOf(remainders.map(({ id }) => id)) })}
      </Notice>
    </div>
  );
}
