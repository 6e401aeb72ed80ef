import { useState, type ReactElement } from 'react';
import { COURSE_PICTURES } from '../../../domain/food-looks.ts';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import type { MarkedRecipe } from '../../../domain/result.ts';
import { lookOf, pictureAddress } from './looks.ts';
import { mainPictures } from './main-foods.ts';

/** Lies over the tile once it has loaded, since its site may be gone or the kitchen offline. */
function Photograph({ url }: { url: string }): ReactElement {
  const [hasLoaded, setHasLoaded] = useState(false);
  return (
    <img
      className={hasLoaded ? 'photograph loaded' : 'photograph'}
      src={url}
      alt=""
      loading="lazy"
      decoding="async"
      referrerPolicy="no-referrer"
      onLoad={() => setHasLoaded(true)}
    />
  );
}

function requiredFoods({ lines }: ParsedRecipe | MarkedRecipe): string[] {
  return lines.flatMap((line) => {
    if (line.optional) return [];
    return 'products' in line ? line.products.map(({ name }) => name) : line.ingredients;
  });
}

/** A recipe's photograph, or its main foods on a plate with a mark of its course. */
export function DishTile({ recipe }: { recipe: ParsedRecipe | MarkedRecipe }): ReactElement {
  const { image, course } = recipe;
  const pictures = mainPictures(
    recipe,
    requiredFoods(recipe).map((name) => ({ name, look: lookOf(name) })),
  );
  const ofCourse = COURSE_PICTURES[course ?? 'main'];
  const onPlate = pictures.length > 0 ? pictures : [ofCourse];
  return (
    <div className={`dish-tile of-${onPlate.length} ${course ?? ''}`}>
      {onPlate.map((picture) => (
        <img key={picture} src={pictureAddress(picture)} alt="" />
      ))}
      {course && !onPlate.includes(ofCourse) && (
        <img className="course" src={pictureAddress(ofCourse)} alt="" />
      )}
      {image?.startsWith('https:') && <Photograph key={image} url={image} />}
    </div>
  );
}
