import type { ReactElement } from 'react';
import { COURSES } from '../../../domain/course.ts';
import { useWords } from '../../i18n/use-words.ts';
import { useFilterCounts } from './use-filter-counts.ts';
import type { Selection } from './use-selection.ts';

export function CourseFilter({ search, change }: Pick<Selection, 'search' | 'change'>): ReactElement {
  const { t } = useWords();
  const chosen = search.course;
  const { byCourse } = useFilterCounts();
  return (
    <label className="field">
      <span className="label">{t('filters.course')}</span>
      <select
        className="input"
        value={chosen ?? ''}
        onChange={({ target }) =>
          change({ course: COURSES.find((course) => course === target.value) ?? null })
        }
      >
        <option value="">{t('filters.anyCourse')}</option>
        {COURSES.map((course, place) => {
          const name = t(`courses.${course}`);
          const total = byCourse?.[place];
          const isNone = total === 0 && course !== chosen;
          if (isNone && course === 'other') return undefined;
          return (
            <option key={course} value={course} disabled={isNone}>
              {total === undefined ? name : t('filters.counted', { name, total })}
            </option>
          );
        })}
      </select>
    </label>
  );
}
