import type { SearchWords } from './search-words.ts';

function plain(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim();
}

function anyOf(list: string): RegExp | undefined {
  const phrases = list.split(',').map(plain).filter(Boolean);
  const withPlurals = phrases.map((phrase) => `${phrase.replace(/y$/, '(?:y|ie)')}(?:e?s)?`);
  return phrases.length > 0 ? new RegExp(`\\b(?:${withPlurals.join('|')})\\b`, 'g') : undefined;
}

/** Gives the first of the words that a line holds. It knows nothing of grammar, negation or the vocabulary. */
export function wordSearch({ words, lookAlikes = '' }: SearchWords): (line: string) => string | undefined {
  const wanted = anyOf(words)!;
  const struckOut = anyOf(lookAlikes);
  return (line) => {
    const text = struckOut ? plain(line).replace(struckOut, '-') : plain(line);
    return text.match(wanted)?.[0];
  };
}
