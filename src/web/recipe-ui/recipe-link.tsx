import type { MouseEvent, ReactElement, SyntheticEvent } from 'react';
import type { MarkedRecipe } from '../../domain/result.ts';
import { currentAddress, navigate } from '../address/history.ts';
import { isPlainClick } from '../address/link.tsx';
import { writeAddress } from '../address/write-address.ts';
import { queryClient } from '../backend/backends.ts';
import { recipeOptions } from '../backend/queries.ts';

/** Unlike `Link` it is not redrawn at every pick. Its address catches up when a pointer or the focus reaches it. */
export function RecipeLink({ recipe }: { recipe: MarkedRecipe }): ReactElement {
  const href = (): string => writeAddress({ ...currentAddress.get(), recipe: recipe.id });
  const catchUp = ({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void =>
    currentTarget.setAttribute('href', href());
  const open = (event: MouseEvent): void => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    const address = currentAddress.get();
    queryClient.setQueryData(recipeOptions(address.search.source, recipe.id).queryKey, recipe);
    navigate({ ...address, recipe: recipe.id });
  };
  return (
    <a href={href()} onClick={open} onPointerEnter={catchUp} onPointerDown={catchUp} onFocus={catchUp}>
      <bdi lang={recipe.language}>{recipe.title}</bdi>
    </a>
  );
}
