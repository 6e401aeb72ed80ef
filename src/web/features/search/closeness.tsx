import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';

const CHOICES = [
  { name: 'all', missing: null },
  { name: 'ready', missing: 0 },
  { name: 'one', missing: 1 },
  { name: 'two', missing: 2 },
] as const;

interface ClosenessProps {
  chosen: number | null;
  /** Absent until the answer is here. The row is drawn before that, so that it pushes nothing down. */
  byMissing?: readonly number[];
  onChoose(missing: number | null): void;
}

/** How close is supper? The list, split by how many ingredients a recipe misses. */
export function Closeness({ chosen, byMissing, onChoose }: ClosenessProps): ReactElement {
  const { t, format } = useWords();
  const all = byMissing?.reduce((sum, count) => sum + count, 0);
  return (
    <div className="closeness" role="group" aria-label={t('closeness.label')}>
      {CHOICES.map(({ name, missing }) => {
        const count = missing === null ? all : byMissing?.[missing];
        return (
          <button
            key={name}
            className={count === 0 ? 'none' : undefined}
            aria-pressed={missing === chosen}
            onClick={() => onChoose(missing)}
          >
            <span>{t(`closeness.${name}`)}</span> <b>{count !== undefined && format.number(count)}</b>
          </button>
        );
      })}
    </div>
  );
}
