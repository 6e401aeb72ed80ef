import type { Obstacle } from '../../../domain/result.ts';
import type { Words } from '../../i18n/use-words.ts';

/** A full kitchen and a standing diet can clash in a dozen places, and the first few make the point. */
const MOST_TOLD = 3;

function describe(obstacle: Obstacle, { t, format, nameOf }: Words): string {
  const name = format.isolate(nameOf(obstacle.term));
  switch (obstacle.cause) {
    case 'diet':
    case 'doubt':
      return t(`obstacles.${obstacle.cause}`, { name, diet: t(`obstacles.diets.${obstacle.diet}`) });
    case 'exclusion':
      if (obstacle.excluded === obstacle.term) return t('obstacles.itself', { name });
      return t('obstacles.exclusion', { name, excluded: format.isolate(nameOf(obstacle.excluded)) });
    case 'unused':
      return t('obstacles.unused', { name });
  }
}

/** Why picked ingredients are in no recipe of the list, as sentences. */
export function describeObstacles(obstacles: readonly Obstacle[], words: Words): string {
  // A sentence may start with an ingredient's name, which most languages keep in lower case.
  const capitalised = (sentence: string): string =>
    sentence.replace(/\p{L}/u, (letter) => letter.toLocaleUpperCase(words.format.locale));
  return obstacles
    .slice(0, MOST_TOLD)
    .map((obstacle) => capitalised(describe(obstacle, words)))
    .join(' ');
}
