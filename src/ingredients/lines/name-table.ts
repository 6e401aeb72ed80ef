import { tokenize } from '../amounts/tokens.ts';
import type { Grammar } from './grammar.ts';
import { isAdjective, isNaming, wordsOf, type Word } from './word.ts';

interface Entry {
  name: string;
  /** Head first. */
  words: Word[];
}

interface Node {
  next?: Map<string, Node>;
  entries?: Entry[];
  /** Whether its entries are of several foods, and not just the singular and plural of one. */
  hasRivals?: boolean;
}

/** A known name among words, from `first` to its head at `last`. */
export interface Match {
  name: string;
  first: number;
  last: number;
}

/** Words that may come between two words of one name: "canned whole peeled tomatoes". */
const LONGEST_GAP = 3;

/** "1 cup coconut 1 cup cream" names no coconut cream, and "egg-free noodles" no egg noodles. */
function partsTwoFoods({ role, key }: Word, before: Word): boolean {
  return before.role === 'content' && (role === 'amount' || /^(?:free|less|sized?)$/.test(key));
}

/** Among names with the same stems, the one spelt most like the line: "pepper" or "peppers", "pâte" or "pâté". */
function likest(entries: readonly Entry[], matched: readonly Word[]): Entry {
  if (entries.length === 1) return entries[0]!;
  const likeness = ({ words }: Entry): number =>
    words.reduce(
      (sum, { text, key }, at) => sum + Number(text === matched[at]!.text) + Number(key === matched[at]!.key),
      0,
    );
  return entries.reduce((best, other) => (likeness(other) > likeness(best) ? other : best));
}

/** One language's names, found among the words of a line. Words are given head last, whatever the language. */
export class NameTable {
  private readonly root: Node = {};
  private readonly stems = new Set<string>();
  /** Names that hold a connective, such as "half and half", by that word and the stem after it. */
  private readonly joined = new Map<string, { stems: string[]; offset: number }[]>();

  constructor(
    private readonly grammar: Grammar,
    names: Iterable<readonly [text: string, name: string]>,
  ) {
    for (const [text, name] of names) this.add(wordsOf(text, tokenize(text), grammar), name);
  }

  hasStem(stem: string): boolean {
    return this.stems.has(stem);
  }

  /** Whether some name has this for its head. */
  endsAName(stem: string): boolean {
    return this.root.next?.has(stem) ?? false;
  }

  /** Whether the connective or "of" at `at`, among words in written order, is inside a name. */
  joinsName(words: readonly Word[], at: number): boolean {
    const names = this.joined.get(`${words[at]!.key} ${words[at + 1]?.stem}`) ?? [];
    return names.some(({ stems, offset }) =>
      stems.every((stem, place) => words[at - offset + place]?.stem === stem),
    );
  }

  /** The longest name whose head is the word at `last`. */
  endingAt(words: readonly Word[], last: number): Match | undefined {
    if (last < 0 || !this.endsAName(words[last]!.stem)) return undefined;
    let match: Match | undefined;
    let node = this.root;
    const matched: Word[] = [];
    for (let at = last, gap = 0; at >= 0 && node.next; at--) {
      const word = words[at]!;
      const next = node.next.get(word.stem);
      if (!next) {
        if (isNaming(word) || (at > 0 && partsTwoFoods(word, words[at - 1]!)) || ++gap > LONGEST_GAP) break;
        continue;
      }
      node = next;
      matched.push(word);
      if (!node.entries) continue;
      const mayBeAdjective = at === last && isAdjective(word);
      const entry = node.hasRivals || mayBeAdjective ? likest(node.entries, matched) : node.entries[0]!;
      // "Green" is not "greens", nor "bitter" "bitters".
      if (!mayBeAdjective || entry.words[0]!.key === word.key) match = { name: entry.name, first: at, last };
    }
    return match;
  }

  /** Every name among the words, from the head backwards, without overlap. */
  all(words: readonly Word[]): Match[] {
    const matches: Match[] = [];
    for (let last = words.length - 1; last >= 0; last--) {
      const match = this.endingAt(words, last);
      if (!match) continue;
      matches.push(match);
      last = match.first;
    }
    return matches;
  }

  private add(written: Word[], name: string): void {
    const stems = written.map(({ stem }) => stem);
    written.forEach(({ key, stem }, offset) => {
      this.stems.add(stem);
      if (key !== 'of' && !this.grammar.connectives.has(key)) return;
      const pair = `${key} ${stems[offset + 1]}`;
      this.joined.set(pair, [...(this.joined.get(pair) ?? []), { stems, offset }]);
    });
    const words = this.grammar.words.headFirst ? written : written.toReversed();
    let node = this.root;
    for (const { stem } of words) {
      const next = (node.next ??= new Map<string, Node>());
      node = next.get(stem) ?? {};
      next.set(stem, node);
    }
    (node.entries ??= []).push({ name, words });
    node.hasRivals ||= node.entries[0]!.name !== name;
  }
}
