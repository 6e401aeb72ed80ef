import { DIETS, type Diet } from '../domain/diet.ts';
import { csvTable } from './csv-rows.ts';
import { linksOf, remembered, type Links } from './links.ts';
import { RULED_OUT } from './ruled-out.ts';
import type { Vocabulary } from './vocabulary.ts';
import brandsDiffer from './vocabulary/vague/brands-differ.csv?raw';
import mayHide from './vocabulary/vague/may-hide.csv?raw';

/** By diet, the foods that usually break it and are also sold in a form that fits: oats, margarine. */
export const ALSO_SOLD_TO_FIT = csvTable(brandsDiffer);
/** By food, what holds it now and then. A name marked "(all)" stands for its kinds too. */
export const MAY_HIDE_IN = csvTable(mayHide);
export const WITH_ITS_KINDS = / \(all\)$/;

/** A food that is in doubt for one of these diets may hide what the diet is free of. */
const IN_DOUBT_MAY_HIDE: Partial<Record<Diet, string[]>> = {
  'gluten-free': ['wheat', 'barley'],
  'dairy-free': ['milk'],
};

/** What cannot be told of a food by its name, since brands differ. */
export class Doubts {
  private readonly ruledOut: Map<Diet, Set<string>>;
  private readonly listedAsHidden: Links;

  constructor(private readonly vocabulary: Vocabulary) {
    const derivedFrom = (foods: string[]): Set<string> =>
      new Set(foods.flatMap((food) => [...vocabulary.excludedBy(food)]));
    this.ruledOut = new Map(DIETS.map((diet) => [diet, derivedFrom(RULED_OUT[diet])]));
    this.listedAsHidden = linksOf(
      [...MAY_HIDE_IN].flatMap(([hidden, places]) =>
        places.flatMap((place) => this.namesOf(place, hidden)).map((name) => [name, hidden] as const),
      ),
    );
  }

  /** Whether some brands of a food fit a diet, and others do not. */
  dependsOnBrand(name: string, diet: Diet): boolean {
    if (!this.vocabulary.get(name) || this.vocabulary.fits(name, diet)) return false;
    return !this.ruledOut.get(diet)!.has(name) || ALSO_SOLD_TO_FIT.get(diet)!.includes(name);
  }

  fitsWithTheRightBrand(name: string, diet: Diet): boolean {
    return this.vocabulary.fits(name, diet) || this.dependsOnBrand(name, diet);
  }

  /** The foods that this one holds now and then, but too seldom for their exclusion to remove it. */
  mayHide(name: string): readonly string[] {
    return this.vocabulary.get(name) ? this.hiddenInKnown(name) : [];
  }

  private readonly hiddenInKnown = remembered((name) => [
    ...this.listedAsHidden(name),
    ...DIETS.flatMap((diet) => (this.dependsOnBrand(name, diet) ? (IN_DOUBT_MAY_HIDE[diet] ?? []) : [])),
  ]);

  /** A kind that is known to be free of the hidden food is passed over: cheddar is vegetarian, so it has no rennet. */
  private namesOf(place: string, hidden: string): string[] {
    const name = place.replace(WITH_ITS_KINDS, '');
    if (name === place) return [name];
    const { vocabulary } = this;
    // Dried pasta is marked vegan, and is listed because the fresh kind is not.
    const telling = DIETS.filter((diet) => this.ruledOut.get(diet)!.has(hidden) && diet !== 'vegan');
    return vocabulary
      .related(name)
      .filter((kind) => vocabulary.lineage(kind).includes(name))
      .filter((kind) => !telling.some((diet) => vocabulary.fits(kind, diet)));
  }
}
