import { asWritten, READING_VERSION, type ParsedLine, type ParsedRecipe } from '../domain/recipe.ts';
import type { LineParser } from './line-parser.ts';
import type { Vocabulary } from './vocabulary.ts';

function isSame(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((name, at) => name === other[at]);
}

/** Gives stored recipes today's reading of their lines, and keeps what a cook has corrected. */
export class Rereader {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly parser: LineParser,
  ) {}

  reread(stored: ParsedRecipe): ParsedRecipe {
    // With a language given, none is inferred: that was settled when the recipe came in.
    const language = stored.language ?? 'en';
    const fresh = this.parser.parseRecipe({ ...asWritten(stored), language });
    const lines = stored.lines.map((line, at) => {
      const read = fresh.lines[at]!;
      const isCorrected =
        line.corrected ?? (stored.reading === undefined && this.looksCorrected(line, read, language));
      return isCorrected ? this.withCorrection(read, line.ingredients, language) : read;
    });
    return { ...stored, lines, reading: READING_VERSION };
  }

  /** The first reading left no mark on a corrected line, so a correction is whatever that reading cannot have given. */
  private looksCorrected({ text, ingredients }: ParsedLine, fresh: ParsedLine, language: string): boolean {
    if (isSame(ingredients, fresh.ingredients)) return false;
    if (ingredients.length === 0) return !text.includes(':');
    const unmended = this.parser.unmendedIngredients(text, language);
    if (isSame(ingredients, unmended)) return false;
    // Picking a food takes the unknown names off a line, so one that is left shows at most a removal.
    if (ingredients.every((name) => this.vocabulary.get(name))) return true;
    return ingredients.every((name) => unmended.includes(name));
  }

  /** The cook's ingredients stand. A food that only today's reading finds was not theirs to rule out, so it counts. */
  private withCorrection(fresh: ParsedLine, ingredients: string[], language: string): ParsedLine {
    const unmended = this.parser.unmendedIngredients(fresh.text, language);
    const newlyFound = fresh.ingredients.filter(
      (name) => this.vocabulary.get(name) && !unmended.includes(name),
    );
    const alternatives = [...newlyFound, ...fresh.alternatives].filter((name) => !ingredients.includes(name));
    return { ...fresh, ingredients, alternatives, corrected: true };
  }
}
