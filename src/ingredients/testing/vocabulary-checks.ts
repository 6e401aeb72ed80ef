import { DIETS } from '../../domain/diet.ts';
import { fold } from '../../domain/fold.ts';
import { RULED_OUT } from '../ruled-out.ts';
import { stem } from '../stem.ts';
import { englishNames, type Vocabulary } from '../vocabulary.ts';

/** Stems whose singular and plural are different foods: "pepper" is ground, "peppers" are sliced. */
const NUMBER_MATTERS = new Set(['pepper', 'caramel']);

export function danglingLinks(subject: Vocabulary): string[] {
  return subject.ingredients.flatMap(({ name, kindOf, madeFrom }) =>
    [...kindOf, ...madeFrom]
      .filter((target) => !subject.get(target))
      .map((target) => `${name} links to "${target}", which is not in the name column`),
  );
}

export function cycles(subject: Vocabulary): string[] {
  return subject.ingredients.flatMap(({ name, kindOf, madeFrom }) => {
    const derived = subject.excludedBy(name);
    return [...kindOf, ...madeFrom]
      .filter((target) => derived.has(target))
      .map((target) => `${name} leads back to itself through ${target}`);
  });
}

export function namesUsedTwice(subject: Vocabulary): string[] {
  const keyOf = (name: string): string =>
    NUMBER_MATTERS.has(stem(fold(name))) ? fold(name) : stem(fold(name));
  const owners = new Map<string, string>();
  return subject.ingredients.flatMap((ingredient) =>
    [...new Set(englishNames(ingredient).map(keyOf))].flatMap((key) => {
      const owner = owners.get(key);
      owners.set(key, owner ?? ingredient.name);
      return owner === undefined ? [] : [`"${key}" names both ${owner} and ${ingredient.name}`];
    }),
  );
}

/** A kind may fit a diet that its parent is too vague to fit (vegetable stock, stock). A product may not. */
export function dietContradictions(subject: Vocabulary): string[] {
  return DIETS.flatMap((diet) => {
    const ruledOut = RULED_OUT[diet].map((root) => ({ root, derived: subject.excludedBy(root) }));
    return subject.ingredients
      .filter(({ diets }) => diets.includes(diet))
      .flatMap(({ name, madeFrom }) => {
        const cause =
          ruledOut.find(({ derived }) => derived.has(name))?.root ??
          madeFrom.find((source) => !subject.fits(source, diet));
        return cause ? [`${name} is marked ${diet} but comes from ${cause}`] : [];
      });
  });
}

/** A vague name may be only what the vocabulary has, and what fits every diet that the name claims. */
export function vagueNameFaults(
  subject: Vocabulary,
  mayBe: ReadonlyMap<string, readonly string[]>,
): string[] {
  return [...mayBe].flatMap(([name, options]) => {
    const absent = [name, ...options].filter((target) => !subject.get(target));
    if (absent.length > 0)
      return absent.map((target) => `may-be.csv has "${target}", which is not in the name column`);
    return subject
      .get(name)!
      .diets.flatMap((diet) =>
        options
          .filter((option) => !subject.fits(option, diet))
          .map((option) => `${name} is marked ${diet} but may be ${option}`),
      );
  });
}
