import type { ReactElement } from 'react';
import { LIMITS } from '../../domain/limits.ts';
import { addressWith, changeSearch, navigate, useAddress } from '../address/history.ts';
import { useWords } from '../i18n/use-words.ts';
import { Notice } from '../ui/notice.tsx';
import { QuietLine } from '../ui/quiet-line.tsx';
import { pastListLimit } from './to-query.ts';
import { useStanding } from './use-standing.ts';

/** Standing preferences and dates that have passed change the list, so they are never out of sight. */
export function StandingNotice(): ReactElement {
  const { t, format, nameOf, listOf } = useWords();
  const standing = useStanding();
  const { search } = useAddress();
  const { skipPreferences } = search;
  const preferences = [
    ...standing.diets.map((diet) => t(`diets.${diet}`)),
    ...standing.exclude.map((name) => t('preferences.without', { name: nameOf(name) })),
  ];
  // To pick one is to have a fresh one.
  const pastDate = standing.pastDate.filter((name) => !search.include.includes(name));
  const cut = pastListLimit(search, standing);
  const toggle = {
    label: t(skipPreferences ? 'preferences.apply' : 'preferences.skip'),
    run: () => changeSearch({ skipPreferences: !skipPreferences }),
  };
  return (
    <>
      {preferences.length > 0 && (
        <QuietLine action={toggle}>
          {t(skipPreferences ? 'preferences.skipped' : 'preferences.applied', {
            list: format.list(preferences),
          })}
        </QuietLine>
      )}
      {pastDate.length > 0 && (
        <QuietLine
          action={{ label: t('search.editPantry'), run: () => navigate(addressWith({ view: 'pantry' })) }}
        >
          {t('useBy.notCounted', { list: listOf(pastDate) })}
        </QuietLine>
      )}
      {cut.length > 0 && (
        <Notice warning>
          {t('refinements.ingredient_limit', { count: LIMITS.listLength, list: listOf(cut) })}
        </Notice>
      )}
    </>
  );
}
