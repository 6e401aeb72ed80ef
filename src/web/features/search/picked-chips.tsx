import { useCallback, useState, type ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { Chips } from '../../recipe-ui/picker/chips.tsx';
import type { DishChoice } from '../../recipe-ui/picker/use-dish-options.ts';
import { readSetting, writeSetting } from '../../storage/device-settings.ts';
import { toggled } from '../../ui/toggled.ts';
import { useIsWide, useScreenWidth } from '../../ui/use-screen-width.ts';
import { chipsThatFit } from './chips-that-fit.ts';
import type { Selection } from './use-selection.ts';

const GUTTERS_WIDTH = 32;

interface PickedChipsProps {
  selection: Selection;
  dishes: DishChoice;
  canWeigh: boolean;
}

/** On a phone the latest picks in one row, which opens on a tap. On a wide screen all of them. */
export function PickedChips({
  selection: { search, change },
  dishes,
  canWeigh,
}: PickedChipsProps): ReactElement | undefined {
  const { t, nameOf } = useWords();
  const { include, useFirst } = search;
  const isWide = useIsWide();
  const rowWidth = useScreenWidth() - GUTTERS_WIDTH;
  const [isOpened, setIsOpened] = useState(false);
  const [hasUsedFirst, setHasUsedFirst] = useState(() => readSetting('use-first-hint') === 'used');
  const describe = useCallback((name: string) => t('picker.useFirst', { name }), [t]);

  const pinned = [dishes.dish, dishes.course && t(`courses.${dishes.course}`)].filter(
    (label): label is string => !!label,
  );
  if (include.length + pinned.length === 0) return undefined;
  const tucked = isWide ? 0 : include.length - chipsThatFit(include.map(nameOf), pinned, rowWidth);
  const isOpen = isWide || (isOpened && tucked > 0);

  const toggleUseFirst = (name: string): void => {
    writeSetting('use-first-hint', 'used');
    setHasUsedFirst(true);
    change({ useFirst: toggled(useFirst, name) });
  };
  return (
    <div className={isOpen ? 'picked open' : 'picked'}>
      <Chips
        label={t('picker.chosen', { list: t('search.include') })}
        names={isOpen ? include : include.slice(tucked)}
        onRemove={(name) => change({ include: toggled(include, name) })}
        marking={canWeigh ? { names: useFirst, describe, toggle: toggleUseFirst } : undefined}
        dishes={dishes}
      />
      {tucked > 0 && (
        <button className="text-button" aria-expanded={isOpen} onClick={() => setIsOpened(!isOpen)}>
          {isOpen ? t('picker.fewer') : t('picker.more', { count: tucked })}
        </button>
      )}
      {isOpen && include.length + pinned.length > 1 && (
        <button
          className="text-button"
          onClick={() => change({ include: [], dish: '', course: null, matchAny: false })}
        >
          {t('search.clear')}
        </button>
      )}
      {isOpen && canWeigh && include.length > 1 && !hasUsedFirst && (
        <p className="muted">{t('search.useFirstHint')}</p>
      )}
    </div>
  );
}
