import { useState, type ReactElement } from 'react';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { useWords } from '../../i18n/use-words.ts';
import { IngredientPicker } from '../../recipe-ui/picker/ingredient-picker.tsx';
import { UnknownNotice, type Unread } from '../../recipe-ui/picker/unknown-notice.tsx';
import type { Edit } from '../../storage/edits.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';

function correction(id: string, place: number, correct: (names: string[]) => string[]): Edit {
  return {
    shelf: 'myRecipes',
    id,
    to: (old) =>
      old && 'lines' in old
        ? {
            ...old,
            lines: old.lines.map((line, at) =>
              at === place ? { ...line, ingredients: correct(line.ingredients), corrected: true } : line,
            ),
          }
        : old,
  };
}

/** Each line as it was written, with a picker for what it was read as. */
export function LineEditor({ recipe: { id, lines } }: { recipe: ParsedRecipe }): ReactElement {
  const { t, format, nameOf } = useWords();
  const [notUnderstood, setNotUnderstood] = useState<{ place: number; unread: Unread }>();
  return (
    <div className="stack line-editor">
      <p className="muted small">{t('mine.correctHint')}</p>
      {lines.map(({ text, ingredients }, place) => (
        <div key={place} className="stack tight">
          <IngredientPicker
            label={t('mine.line', { line: format.isolate(text) })}
            placeholder={t('mine.linePlaceholder')}
            source="mine"
            names={ingredients}
            aside={
              ingredients.some((name) => !vocabulary.get(name)) && (
                <span className="unread small">{t('mine.unread')}</span>
              )
            }
            onAdd={({ names, ...unread }) => {
              setNotUnderstood({ place, unread });
              // A name that was not recognised is what the pick is meant to replace.
              if (names.length > 0)
                void changeKitchen([
                  correction(id, place, (old) => [
                    ...new Set([...old.filter((name) => vocabulary.get(name)), ...names]),
                  ]),
                ]);
            }}
            onRemove={(name) =>
              void changeKitchen(
                [correction(id, place, (old) => old.filter((other) => other !== name))],
                t('common.removed', { name: nameOf(name) }),
              )
            }
          />
          {notUnderstood?.place === place && (
            <UnknownNotice unread={notUnderstood.unread} onDismiss={() => setNotUnderstood(undefined)} />
          )}
        </div>
      ))}
    </div>
  );
}
