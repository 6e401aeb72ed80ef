import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { addDays } from '../../../domain/local-date.ts';
import { Link } from '../../address/link.tsx';
import { useWords } from '../../i18n/use-words.ts';
import { dayName } from '../../recipe-ui/day-names.ts';
import { describeServings } from '../../recipe-ui/servings-stepper.tsx';
import type { ListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { sourcesOf, type Source } from '../../recipe-ui/shopping/sources.ts';
import { amend, remove } from '../../storage/edits.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { IconButton } from '../../ui/icon-button.tsx';

/** A meal that is over is named for so many days, in case it was put off and not eaten. */
const DAYS_NAMED = 3;

function SourceRow({ source, today }: { source: Source; today: string }): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const { listed, recipe, servings, date, isOver } = source;
  const { title } = recipe;
  const facts = [
    ...(date ? [dayName(date, format.locale, 'short')] : []),
    describeServings(recipe, servings, words),
  ];
  return (
    <li>
      <div className="grow">
        <Link to={{ view: 'shopping', recipe: recipe.id, servings }}>
          <bdi lang={recipe.language}>{title}</bdi>
        </Link>
        <p className="muted small">{facts.join(' · ')}</p>
        {isOver && (
          <p className="muted small">
            {t('shopping.sources.over')}{' '}
            <button
              className="text-button"
              onClick={() => void changeKitchen([amend('listed', listed.id, { addedOn: today })])}
            >
              {t('shopping.sources.count')}
            </button>
          </p>
        )}
      </div>
      <IconButton
        icon={X}
        label={t('shopping.sources.remove', { title })}
        onClick={() =>
          void changeKitchen([remove('listed', listed.id)], t('common.removed', { name: title }))
        }
      />
    </li>
  );
}

/** The meals and recipes that the list follows. */
export function SourceList({ contents }: { contents: ListContents }): ReactElement | undefined {
  const { t } = useWords();
  const { today } = contents;
  const sources = sourcesOf(contents).filter(
    ({ isOver, date = today }) => !isOver || date >= addDays(today, -DAYS_NAMED),
  );
  if (sources.length === 0) return undefined;
  return (
    <section className="shopping-sources no-print">
      <h2 className="label muted">{t('shopping.sources.title')}</h2>
      <ul className="ruled">
        {sources.map((source) => (
          <SourceRow key={source.listed.id} source={source} today={today} />
        ))}
      </ul>
    </section>
  );
}
