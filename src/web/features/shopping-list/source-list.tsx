import { X } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { Link } from '../../address/link.tsx';
import { useWords } from '../../i18n/use-words.ts';
import { dayName } from '../../recipe-ui/day-names.ts';
import { describeServings } from '../../recipe-ui/servings-stepper.tsx';
import { deriveList, type Item } from '../../recipe-ui/shopping/derive-list.ts';
import type { ListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { sourcesOf, type Source } from '../../recipe-ui/shopping/sources.ts';
import { amend, remove } from '../../storage/edits.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { IconButton } from '../../ui/icon-button.tsx';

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

/** What the sources need, and the pantry alone keeps off the list. */
function servedByPantry(contents: ListContents, items: readonly Item[]): string[] {
  const listed = new Set(items.map(({ name }) => name));
  const withoutPantry = deriveList({ ...contents, pantry: [], shopping: [] });
  return withoutPantry.map(({ name }) => name).filter((name) => !listed.has(name));
}

/** The meals and recipes that the list follows, and those that it followed until their day. */
export function SourceList({
  contents,
  items,
}: {
  contents: ListContents;
  items: Item[];
}): ReactElement | undefined {
  const { t, listOf } = useWords();
  const served = useMemo(() => servedByPantry(contents, items), [contents, items]);
  const sources = sourcesOf(contents);
  const counted = sources.filter(({ isOver }) => !isOver);
  const past = sources.filter(({ isOver }) => isOver).reverse();
  const rows = (shown: Source[]): ReactElement => (
    <ul className="ruled">
      {shown.map((source) => (
        <SourceRow key={source.listed.id} source={source} today={contents.today} />
      ))}
    </ul>
  );
  if (sources.length === 0) return undefined;
  return (
    <div className="stack shopping-sources no-print">
      {served.length > 0 && (
        <p className="muted small">{t('shopping.fromPantry', { list: listOf(served) })}</p>
      )}
      {counted.length > 0 && (
        <section>
          <h2 className="label muted">{t('shopping.sources.title')}</h2>
          {rows(counted)}
        </section>
      )}
      {past.length > 0 && (
        <details>
          <summary className="label muted">{t('shopping.sources.past')}</summary>
          {rows(past)}
        </details>
      )}
    </div>
  );
}
