import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { Lexicon } from '../../ingredients/lexicon.ts';

const lexicon = new Lexicon(vocabulary);

/** The singular name that a search takes a term for, or the term itself if the vocabulary does not know it. */
export function knownName(term: string): string {
  return lexicon.resolve(term) ?? term;
}
