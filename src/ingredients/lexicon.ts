import { NameIndex } from './name-index.ts';
import { readTerm } from './terms/read-term.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Every ingredient that can be searched for: the vocabulary, and what only one catalogue knows. */
export class Lexicon {
  private readonly extras = new NameIndex<string>();
  private readonly resolved = new Map<string, string>();

  constructor(
    readonly vocabulary: Vocabulary,
    catalogueNames: Iterable<string> = [],
  ) {
    // Sorted, so that which spelling stands for the others does not depend on the order of the recipes.
    for (const name of [...catalogueNames].sort()) {
      const known = this.byName(name);
      if (known === undefined) this.extras.add(name, name);
      this.resolved.set(name, known ?? name);
    }
  }

  /** The singular name that a typed term stands for, if any: "2 large eggs" is egg. */
  resolve(term: string): string | undefined {
    return this.byName(term) ?? readTerm(term, this.vocabulary);
  }

  /** A stored name as it is ranked today: the vocabulary may have learnt it since it was stored. */
  canonical(name: string): string {
    return this.byName(name) ?? name;
  }

  /** Drops no word, since a stored name is what the line parser has already made of its line. */
  private byName(text: string): string | undefined {
    return this.resolved.get(text) ?? this.vocabulary.find(text)?.name ?? this.extras.find(text);
  }
}
