import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { unmark } from '../../../domain/marked-recipe.ts';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import type { MarkedRecipe } from '../../../domain/result.ts';
import { searchOfAnswers } from '../../address/answers.ts';
import { useAddress } from '../../address/history.ts';
import { recipeOptions } from '../../backend/queries.ts';
import { holdingsOf } from '../../recipe-ui/holdings-of.ts';
import { toQuery } from '../../recipe-ui/to-query.ts';
import { useStanding } from '../../recipe-ui/use-standing.ts';
import { useShelf } from '../../storage/use-kitchen.ts';

interface Loaded {
  recipe?: MarkedRecipe;
  /** Those that the cook has saved or planned. */
  copies: ParsedRecipe[];
  isLoading: boolean;
  error: Error | null;
}

/** The recipe marked against the cook's picks and pantry. A saved or planned copy stands in when it cannot be had. */
export function useRecipe(id: string): Loaded {
  const { search, answers } = useAddress();
  const { source } = search;
  const standing = useStanding();
  const [saved, meals] = [useShelf('saved'), useShelf('meals')];
  const { data: live, isPending, error } = useQuery(recipeOptions(source, id));
  const ids = [id, live?.id, ...(live?.formerIds ?? [])];
  const copies = [...(saved ?? []), ...(meals ?? [])]
    .map(({ recipe }) => recipe)
    .filter((recipe) => ids.includes(recipe.id));
  const [copy] = copies;
  const recipe = useMemo(() => {
    const parsed = live ? unmark(live) : copy;
    const query = toQuery(answers?.length ? searchOfAnswers(answers, search) : search, standing);
    const marked = parsed && holdingsOf([parsed], query.include, query).mark(parsed);
    return marked && live ? { ...marked, diets: live.diets, domain: live.domain } : marked;
  }, [live, copy, search, answers, standing]);
  return { recipe, copies, isLoading: isPending || !saved || !meals, error };
}
