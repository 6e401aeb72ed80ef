import type { Diet } from '../domain/diet.ts';
import { namedFoods, type ParsedLine } from '../domain/recipe.ts';
import type { Caution } from '../domain/result.ts';
import type { Lexicon } from './lexicon.ts';
import type { Restrictions } from './restrictions.ts';

/** A line's foods by their names of today. */
interface Foods {
  line: string;
  /** What the line names. */
  named: string[];
  /** What those may turn out to be. */
  guessed: string[];
}

function foodsOf(line: ParsedLine, lexicon: Lexicon): Foods {
  const canonical = (names: string[]): string[] => names.map((name) => lexicon.canonical(name));
  return { line: line.text, named: canonical(namedFoods(line)), guessed: canonical(line.guesses ?? []) };
}

function exclusionCautions(
  { line, named, guessed }: Foods,
  lexicon: Lexicon,
  restrictions: Restrictions,
): Caution[] {
  const { vocabulary } = lexicon;
  const termsRemoving = (foods: readonly string[]): string[] => {
    const removed = foods.filter((food) => restrictions.excluded.has(food));
    const sources = removed.map((food) => vocabulary.sourcesOf(food));
    return restrictions.exclusions.filter((term) => sources.some((names) => names.has(term)));
  };
  const held = termsRemoving(named);
  const hidden = termsRemoving([...guessed, ...named.flatMap((name) => vocabulary.doubts.mayHide(name))]);
  return [
    ...held.map((excluded): Caution => ({ cause: 'holds', line, excluded })),
    ...hidden.flatMap((excluded): Caution | [] =>
      held.includes(excluded) ? [] : { cause: 'hides', line, excluded },
    ),
  ];
}

/** None for a recipe that no brand would make fit. */
function brandCautions(lines: readonly Foods[], diet: Diet, { vocabulary }: Lexicon): Caution[] {
  const { doubts } = vocabulary;
  if (!lines.every(({ named }) => named.every((name) => doubts.fitsWithTheRightBrand(name, diet)))) return [];
  return lines.flatMap(({ line, named }) =>
    named.flatMap((food): Caution | [] =>
      vocabulary.fits(food, diet) ? [] : { cause: 'brand', line, food, diet },
    ),
  );
}

/** What a cook who leaves something out, or keeps a diet, should check in a recipe. */
export function cautionsFor(
  parsed: readonly ParsedLine[],
  lexicon: Lexicon,
  restrictions: Restrictions,
): Caution[] {
  const { diets, exclusions } = restrictions;
  if (diets.length + exclusions.length === 0) return [];
  const lines = parsed.map((line) => foodsOf(line, lexicon));
  const unread = lines.filter(({ named }) => named.some((name) => !lexicon.vocabulary.get(name)));
  return [
    ...(exclusions.length > 0 ? lines.flatMap((line) => exclusionCautions(line, lexicon, restrictions)) : []),
    ...unread.map(({ line }): Caution => ({ cause: 'unread', line })),
    ...diets.flatMap((diet) => brandCautions(lines, diet, lexicon)),
  ];
}
