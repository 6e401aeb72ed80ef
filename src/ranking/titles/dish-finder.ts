import { englishNames, type Vocabulary } from '../../ingredients/vocabulary.ts';
import { TitleIndex } from './title-index.ts';
import { TitleMatcher } from './title-matcher.ts';
import { isUnspaced, wordsOf } from './title-words.ts';
import { WordList } from './word-list.ts';

/** One letter makes too many other words of a shorter one. */
const SHORTEST_CORRECTED = 4;
const SHORTEST_CORRECTED_BEGINNING = 6;
/** A longer text is no dish's name, and trying each of its words would be slow. */
const MOST_WORDS_CORRECTED = 8;

/** The recipes of a catalogue that go by a name. */
export interface DishMatch {
  /** Recipe numbers, ascending. */
  recipes: number[];
  /** Those of them in which a typed word only begins a longer one, as "pie" begins "pierogi". */
  byPartOfWord: number[];
  /** What was searched for instead, since nothing matched as typed. */
  corrected?: string;
}

interface Attempt {
  words: string[];
  count: number;
}

/** Dish search over one catalogue. Every engine runs this, and filters by what it finds. */
export class DishFinder {
  private readonly titleWords: WordList;
  private readonly foodWords: WordList;
  private readonly matcher: TitleMatcher;

  /** `texts` are by `titleTextOf`, one for each recipe. */
  constructor(
    texts: readonly string[],
    private readonly vocabulary: Vocabulary,
  ) {
    const index = new TitleIndex(texts);
    const names = vocabulary.ingredients.flatMap(englishNames).map(wordsOf);
    this.titleWords = index.wordList;
    this.foodWords = new WordList(names.filter((words) => words.length === 1).flat());
    this.matcher = new TitleMatcher(index, vocabulary, this.foodWords);
  }

  find(text: string): DishMatch {
    const typed = wordsOf(text);
    const asTyped = this.match(typed);
    if (asTyped.recipes.length > 0 || typed.length > MOST_WORDS_CORRECTED) return asTyped;
    const words = this.correct(typed)?.words;
    return words ? { ...this.match(words), corrected: words.join(' ') } : asTyped;
  }

  private match(words: readonly string[]): DishMatch {
    const found = this.matcher.find(words);
    const recipes = found.numbers();
    found.removeAll(this.matcher.find(words, 'whole'));
    return { recipes, byPartOfWord: found.numbers() };
  }

  private count(words: readonly string[]): number {
    return this.matcher.find(words).numbers().length;
  }

  /** The words that no title has are corrected. If each is in some title, any one of them may be the typo. */
  private correct(typed: readonly string[]): Attempt | undefined {
    const places = [...typed.keys()];
    const strangers = places.filter((place) => this.count([typed[place]!]) === 0);
    if (strangers.length === 0) return mostFound(places.flatMap((place) => this.respell(typed, place) ?? []));

    // Those still to be corrected are blank, and so left out of the search.
    let attempt: Attempt | undefined = {
      words: typed.map((word, place) => (strangers.includes(place) ? '' : word)),
      count: 0,
    };
    for (const place of strangers) {
      attempt = this.respell(attempt.words.with(place, typed[place]!), place);
      if (!attempt) return undefined;
    }
    return attempt;
  }

  /** A food's name is no typo: goat is not to find oats. A whole word is tried before the beginning of one. */
  private respell(words: readonly string[], place: number): Attempt | undefined {
    const word = words[place]!;
    if (word.length < SHORTEST_CORRECTED || isUnspaced(word) || this.vocabulary.find(word)) return undefined;
    const bestOf = (spellings: readonly string[]): Attempt | undefined =>
      mostFound(
        spellings.map((spelling) => {
          const tried = words.with(place, spelling);
          return { words: tried, count: this.count(tried.filter(Boolean)) };
        }),
      );

    const { titleWords, foodWords } = this;
    const inTitles = titleWords.oneTypoFrom(word);
    const whole = bestOf([
      ...inTitles.filter((spelling) => titleWords.has(spelling)),
      ...foodWords.oneTypoFrom(word).filter((spelling) => foodWords.has(spelling)),
    ]);
    return whole ?? (word.length >= SHORTEST_CORRECTED_BEGINNING ? bestOf(inTitles) : undefined);
  }
}

/** The first of those that find the most, if they find anything. */
function mostFound(attempts: readonly Attempt[]): Attempt | undefined {
  let best: Attempt | undefined;
  for (const attempt of attempts) {
    if (attempt.count > (best?.count ?? 0)) best = attempt;
  }
  return best;
}
