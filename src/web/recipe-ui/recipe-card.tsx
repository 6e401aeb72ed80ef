import { memo, type ReactElement } from 'react';
import type { Hit } from '../../domain/result.ts';
import { useWords } from '../i18n/use-words.ts';
import { DishTile } from './pictures/dish-tile.tsx';
import { RecipeFacts } from './recipe-facts.tsx';
import { RecipeLink } from './recipe-link.tsx';
import { SaveButton } from './save-button.tsx';
import { Verdicts } from './verdicts.tsx';

const CardHead = memo(function CardHead({ recipe }: Pick<Hit, 'recipe'>): ReactElement {
  return (
    <>
      <DishTile recipe={recipe} />
      <h2>
        <RecipeLink recipe={recipe} />
      </h2>
      <SaveButton recipe={recipe} isOnCard />
    </>
  );
});

export const RecipeCard = memo(function RecipeCard({ hit }: { hit: Hit }): ReactElement {
  const { t } = useWords();
  const { recipe, found, cautions, usesSoon } = hit;
  return (
    <article className="recipe-card" tabIndex={-1} data-keeps-focus>
      <CardHead recipe={recipe} />
      <RecipeFacts recipe={recipe}>
        {found.length > 1 && (
          <li className="uses">
            {t('card.uses', { count: found.filter(Boolean).length, total: found.length })}
          </li>
        )}
      </RecipeFacts>
      <Verdicts recipe={recipe} cautions={cautions} usesSoon={usesSoon} hasPicks={found.length > 0} />
    </article>
  );
});
