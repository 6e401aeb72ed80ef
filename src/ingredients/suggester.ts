import { fold } from '../domain/fold.ts';
import type { LocalNames } from '../domain/local-names.ts';
import type { Suggestion } from '../domain/result.ts';
import { editDistance } from './edit-distance.ts';
import type { Lexicon } from './lexicon.ts';
import { isWrittenInEnglish } from './regional-english.ts';
import { splitsAfterQualifiers, suits, withLastWordCompleted } from './terms/half-typed.ts';
import { withoutLocalQualifiers } from './terms/local-qualifiers.ts';
import { englishNames } from './vocabulary.ts';

const MOST_SUGGESTIONS = 20;
/** One letter after a qualifier begins hundreds of names, and few of them are shown. */
const MOST_READ_AGAIN = 4 * MOST_SUGGESTIONS;
/** Near misses cost the most to find, and are noise under a good list. */
const ENOUGH_WITHOUT_NEAR_MISSES = 5;
/** Scraps of unread lines would crowd out real food on the first letters. */
const LETTERS_BEFORE_UNKNOWN_NAMES = 3;

/** Best first. The cook's language goes before English, so that French "raisin" is a grape. */
const Tier = {
  localExact: 0,
  exact: 1,
  localPrefix: 2,
  prefix: 3,
  qualified: 4,
  qualifiedPrefix: 5,
  wordPrefix: 6,
  nearMiss: 7,
} as const;

interface Form {
  name: string;
  text: string;
  folded: string;
  /** `regional` is the English of the cook's region, and `local` any other language. */
  origin: 'local' | 'regional' | 'english' | 'catalogue';
}

interface Candidate {
  form: Form;
  tier: number;
}

/** Scripts that put no space between words, where a word can start anywhere. */
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Thai}]/u;
const ARABIC_ARTICLE = /(?<=^| )ال(?=\S{2})/g;

function searchKey(text: string): string {
  return fold(text).replace(ARABIC_ARTICLE, '');
}

function formsOf(name: string, texts: readonly string[], origin: Form['origin']): Form[] {
  return texts.map((text) => ({ name, text, folded: searchKey(text), origin }));
}

function directTier({ folded, origin }: Form, typed: string, wordStart: string): number | undefined {
  if (folded.startsWith(typed)) {
    // A scrap such as "tom" must not take Enter from tomato just by being short.
    if (folded === typed && origin !== 'catalogue')
      return origin === 'english' ? Tier.exact : Tier.localExact;
    // A region shares most of its names with the vocabulary, so its "tomato purée" must not go before tomato.
    return origin === 'local' ? Tier.localPrefix : Tier.prefix;
  }
  return folded.includes(wordStart) ? Tier.wordPrefix : undefined;
}

/** A long synonym ranks lower, or "2% mi" would offer black pepper, as mignonette pepper, before milk. */
function qualifiedPrefixTier({ name, text, folded }: Form, rest: string): number | undefined {
  if (!folded.startsWith(rest)) return undefined;
  const isLongSynonym = text !== name && folded.includes(' ', rest.length);
  return isLongSynonym ? Tier.wordPrefix : Tier.qualifiedPrefix;
}

function nearMissTier({ folded, origin }: Form, typed: string): number | undefined {
  if (origin === 'catalogue' || typed.length < 4) return undefined;
  const most = typed.length < 7 ? 1 : 2;
  const distance = editDistance(typed, folded, most);
  if (distance <= most) return Tier.nearMiss + distance - 1;
  const isSlipInPrefix = typed.length > 4 && editDistance(typed, folded.slice(0, typed.length), 1) <= 1;
  return isSlipInPrefix ? Tier.nearMiss + most : undefined;
}

/** "Frisches Basilikum" and "tomates fraîches", by the name that is left without the qualifiers. */
function locallyQualified(typed: string, forms: readonly Form[]): Candidate[] {
  if (forms.length === 0) return [];
  const isName = (word: string): boolean => forms.some(({ folded }) => folded === word);
  for (const { rest, isOpenEnded } of withoutLocalQualifiers(typed, isName)) {
    const found = forms.filter(({ folded }) => (isOpenEnded ? folded.startsWith(rest) : folded === rest));
    if (found.length > 0) {
      return found.map((form) => ({
        form,
        tier: form.folded === rest ? Tier.qualified : Tier.qualifiedPrefix,
      }));
    }
  }
  return [];
}

/** Completes what a cook types, in the order of `Tier` and by use within each. */
export class Suggester {
  private englishForms?: Form[];
  private readonly localForms = new WeakMap<LocalNames, Form[]>();

  /** `usage` is the number of recipes with each singular name. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly usage: ReadonlyMap<string, number> = new Map(),
  ) {}

  suggest(text: string, localNames?: LocalNames): Suggestion[] {
    const typed = searchKey(text);
    if (!typed) return [];
    const localForms = this.formsIn(localNames);
    const forms = [...localForms, ...this.english()];
    const best = new Map<string, Candidate>();
    const consider = (form: Form, tier: number | undefined): void => {
      if (tier !== undefined && tier < (best.get(form.name)?.tier ?? Infinity))
        best.set(form.name, { form, tier });
    };

    const wordStart = UNSPACED.test(typed) ? typed : ` ${typed}`;
    const admitsUnknown = typed.length >= LETTERS_BEFORE_UNKNOWN_NAMES || UNSPACED.test(typed);
    for (const form of forms) {
      if (admitsUnknown || form.origin !== 'catalogue') consider(form, directTier(form, typed, wordStart));
    }
    for (const form of this.meantBy(text)) consider(form, Tier.exact);
    for (const { form, tier } of locallyQualified(typed, localForms)) consider(form, tier);
    for (const term of withLastWordCompleted(typed)) {
      for (const form of this.meantBy(term)) consider(form, Tier.qualifiedPrefix);
    }
    for (const { form, tier } of this.afterQualifiers(typed, qualifiedPrefixTier)) consider(form, tier);
    if (best.size < ENOUGH_WITHOUT_NEAR_MISSES) {
      for (const form of forms) consider(form, nearMissTier(form, typed));
    }
    if (best.size === 0) {
      for (const { form, tier } of this.afterQualifiers(typed, nearMissTier)) consider(form, tier);
    }

    return [...best.values()]
      .sort((a, b) => this.compare(a, b))
      .slice(0, MOST_SUGGESTIONS)
      .map(({ form, tier }) => ({
        ...this.lexicon.vocabulary.product(form.name),
        matched: form.text,
        nearMiss: tier >= Tier.nearMiss,
      }));
  }

  /** The ingredient of the vocabulary that a search would take a term for, if there is one. */
  private meantBy(term: string): Form[] {
    const name = this.lexicon.resolve(term);
    return name !== undefined && this.lexicon.vocabulary.get(name) ? formsOf(name, [name], 'english') : [];
  }

  /** Matches what follows the qualifiers, then reads the whole again, so that "tin of tom" is a canned tomato. */
  private afterQualifiers(
    typed: string,
    tierOf: (form: Form, rest: string) => number | undefined,
  ): Candidate[] {
    for (const { qualifiers, rest } of splitsAfterQualifiers(typed)) {
      const matches: Candidate[] = [];
      for (const form of this.english()) {
        const tier = tierOf(form, rest);
        if (tier !== undefined && suits(qualifiers, form.name, this.lexicon.vocabulary))
          matches.push({ form, tier });
      }
      const candidates = matches
        .sort((a, b) => this.compare(a, b))
        .slice(0, MOST_READ_AGAIN)
        .flatMap(({ form, tier }) =>
          this.meantBy(`${qualifiers} ${form.folded}`).map((meant) => ({
            form: meant.name === form.name ? form : meant,
            tier,
          })),
        );
      if (candidates.length > 0) return candidates;
    }
    return [];
  }

  private compare(a: Candidate, b: Candidate): number {
    const use = ({ form }: Candidate): number => this.usage.get(form.name) ?? 0;
    return (
      a.tier - b.tier ||
      use(b) - use(a) ||
      a.form.folded.length - b.form.folded.length ||
      (a.form.name < b.form.name ? -1 : 1)
    );
  }

  private english(): Form[] {
    const { vocabulary } = this.lexicon;
    this.englishForms ??= [
      ...vocabulary.ingredients.flatMap((known) => formsOf(known.name, englishNames(known), 'english')),
      ...[...this.usage.keys()].flatMap((name) =>
        vocabulary.get(name) ? [] : formsOf(name, [name], 'catalogue'),
      ),
    ];
    return this.englishForms;
  }

  private formsIn(localNames: LocalNames | undefined): Form[] {
    if (!localNames) return [];
    let forms = this.localForms.get(localNames);
    if (!forms) {
      const origin = isWrittenInEnglish(localNames, this.lexicon.vocabulary) ? 'regional' : 'local';
      forms = [...localNames].flatMap(([name, texts]) =>
        this.lexicon.vocabulary.get(name) ? formsOf(name, texts, origin) : [],
      );
      this.localForms.set(localNames, forms);
    }
    return forms;
  }
}
