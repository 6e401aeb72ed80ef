import type { MouseEvent, ReactElement } from 'react';
import type { MarkedRecipe } from '../../domain/result.ts';
import { currentAddress, navigate } from '../address/history.ts';
import { isPlainClick } from '../address/link.tsx';
import { writeAddress } from '../address/write-address.ts';
import { queryClient } from '../backend/backends.ts';
import { recipeOptions } from '../backend/queries.ts';

/** Unlike `Link` it does not follow the address, which would redraw a list just before the next one replaces it. */
export function RecipeLink({ recipe }: { recipe: MarkedRecipe }): ReactElement {
  const open = (event: MouseEvent): void => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    const address = currentAddress.get();
    queryClient.setQueryData(recipeOptions(address.search.source, recipe.id).queryKey, recipe);
    navigate({ ...address, recipe: recipe.id });
  };
  return (
    <a href={writeAddress({ ...currentAddress.get(), recipe: recipe.id })} onClick={open}>
      <bdi lang={recipe.language}>{recipe.title}</bdi>
    </a>
  );
}
