import type { ReactElement } from 'react';
import { COURSES } from '../../../domain/course.ts';
import type { SearchResult } from '../../../domain/result.ts';
import { searchOptions, type Options } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { useSideAnswer, type AnsweredSearch } from './answered-search.ts';
import type { Selection } from './use-selection.ts';

function countsQuestion({ source, query }: AnsweredSearch): Options<SearchResult> {
  return searchOptions(source, { ...query, countsCourses: true, limit: 0 });
}

export function CourseFilter({ search, change }: Pick<Selection, 'search' | 'change'>): ReactElement {
  const { t } = useWords();
  const chosen = search.course;
  const byCourse = useSideAnswer(countsQuestion)?.byCourse;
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
