import type { ReactElement } from 'react';
import { useCapabilities } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { UnknownNotice } from '../../recipe-ui/picker/unknown-notice.tsx';
import { addToPantry } from '../../storage/pantry.ts';
import { Notice } from '../../ui/notice.tsx';
import { QuietLine } from '../../ui/quiet-line.tsx';
import { showToast } from '../../ui/toast.tsx';
import type { Selection } from './use-selection.ts';

/** What the picker turned away. These do not wait for a reply. */
export function SelectionMessages({ selection }: { selection: Selection }): ReactElement {
  const { t, listOf } = useWords();
  const { cap, search, leftOut, forgetLeftOut } = selection;
  const { features } = useCapabilities(search.source);
  const moveToPantry = async (): Promise<void> => {
    forgetLeftOut();
    const refused = await addToPantry(leftOut, ({ length: count }) => t('pantry.added', { count }));
    if (refused.length > 0) showToast(t('pantry.full', { list: listOf(refused) }));
  };
  return (
    <>
      {leftOut.length > 0 ? (
        <Notice
          warning
          actions={[
            features.includes('pantry') && {
              label: t('refinements.moveToPantry'),
              run: () => void moveToPantry(),
            },
            { label: t('common.dismiss'), run: forgetLeftOut },
          ]}
        >
          {t('refinements.ingredient_limit', { count: cap, list: listOf(leftOut) })}
        </Notice>
      ) : (
        search.include.length >= cap && <QuietLine>{t('search.full', { count: cap })}</QuietLine>
      )}
      <UnknownNotice unread={selection.notUnderstood} onDismiss={selection.forgetNotUnderstood} />
    </>
  );
}
