import { useState, type ReactElement } from 'react';
import type { MarkedRecipe } from '../../../domain/result.ts';
import { navigate, useAddress } from '../../address/history.ts';
import { useWords } from '../../i18n/use-words.ts';
import { DishTile } from '../../recipe-ui/pictures/dish-tile.tsx';
import { RecipeFacts } from '../../recipe-ui/recipe-facts.tsx';
import { ServingsStepper } from '../../recipe-ui/servings-stepper.tsx';
import { cooking, keepProgress, progressOf } from '../../storage/cooking.ts';
import { readSetting, writeSetting } from '../../storage/device-settings.ts';
import { PageTitle } from '../../ui/page-title.tsx';
import { useStore } from '../../ui/store.ts';
import { CourseAndCuisine, Tags } from './dish-labels.tsx';
import { FactorField } from './factor-field.tsx';
import { IngredientLines } from './ingredient-lines.tsx';
import { Method } from './method.tsx';
import { NutritionFacts } from './nutrition-facts.tsx';
import { PreferenceWarning } from './preference-warning.tsx';
import { RecipeActions } from './recipe-actions.tsx';

const SYSTEMS = ['original', 'metric', 'us'] as const;

export function RecipeView({ recipe }: { recipe: MarkedRecipe }): ReactElement {
  const { t, format } = useWords();
  const address = useAddress();
  const [system, setSystem] = useState(
    () => SYSTEMS.find((name) => name === readSetting('units')) ?? 'original',
  );
  const progress = progressOf(useStore(cooking), recipe.id);
  const written = recipe.servings ?? 1;
  const servings = address.servings ?? progress?.servings ?? written;
  const factor = servings / written;
  const scaleTo = (next: number): void => {
    keepProgress(recipe.id, { servings: next });
    navigate({ ...address, servings: next }, 'replace');
  };

  return (
    <article className="stack recipe">
      <header>
        <DishTile recipe={recipe} />
        <PageTitle lang={recipe.language}>{recipe.title}</PageTitle>
        {recipe.description && (
          <p className="recipe-description">
            <bdi lang={recipe.language}>{recipe.description}</bdi>
          </p>
        )}
        <RecipeFacts recipe={recipe}>
          {recipe.author && <li>{t('recipe.by', { author: format.isolate(recipe.author) })}</li>}
        </RecipeFacts>
        <CourseAndCuisine recipe={recipe} />
        <PreferenceWarning recipe={recipe} />
        <RecipeActions recipe={recipe} servings={servings} />
      </header>
      <div className="recipe-columns">
        <section className="stack panel">
          <h2>{t('recipe.ingredients')}</h2>
          <div className="row">
            <ServingsStepper recipe={recipe} servings={servings} onChange={scaleTo} />
            <FactorField servings={servings} written={written} onChange={scaleTo} />
            <select
              className="input units no-print"
              aria-label={t('recipe.units')}
              value={system}
              onChange={({ target }) => {
                setSystem(SYSTEMS[target.selectedIndex]!);
                writeSetting('units', target.value);
              }}
            >
              {SYSTEMS.map((name) => (
                <option key={name} value={name}>
                  {t(`recipe.systems.${name}`)}
                </option>
              ))}
            </select>
          </div>
          <IngredientLines recipe={recipe} factor={factor} system={system} />
        </section>
        <div className="stack recipe-body">
          <Method
            recipe={recipe}
            factor={factor}
            system={system}
            ticked={progress?.steps ?? []}
            onTick={(steps) => keepProgress(recipe.id, { steps, servings })}
          />
          {recipe.nutrition && <NutritionFacts nutrition={recipe.nutrition} />}
          <Tags recipe={recipe} />
          {recipe.modelWritten && <p className="muted small">{t('recipe.modelWritten')}</p>}
        </div>
      </div>
    </article>
  );
}
