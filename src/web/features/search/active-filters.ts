import type { SearchState } from '../../address/search-state.ts';
import type { Words } from '../../i18n/use-words.ts';

export interface ActiveFilter {
  label: string;
  /** The change that drops it. */
  drop: Partial<SearchState>;
}

export function activeFilters(search: SearchState, { t, format, listOf }: Words): ActiveFilter[] {
  const { course, diets, exclude, maxTime, maxMissing, domains, excludedDomains } = search;
  const filters: (ActiveFilter | false)[] = [
    course !== null && { label: t(`courses.${course}`), drop: { course: null } },
    ...diets.map((diet) => ({
      label: t(`diets.${diet}`),
      drop: { diets: diets.filter((other) => other !== diet) },
    })),
    exclude.length > 0 && {
      label: t('preferences.without', { name: listOf(exclude) }),
      drop: { exclude: [] },
    },
    maxTime !== null && {
      label: t('filters.upTo', { time: format.duration(maxTime) }),
      drop: { maxTime: null },
    },
    maxMissing !== null && { label: t('filters.maxMissing'), drop: { maxMissing: null } },
    domains.length + excludedDomains.length > 0 && {
      label: t('filters.sites'),
      drop: { domains: [], excludedDomains: [] },
    },
  ];
  return filters.filter((filter) => filter !== false);
}
