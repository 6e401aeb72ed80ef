/** A set of numbers as the scripts take it: a bit each, in 32-bit words, up to the last that is set. */
export function bitWords(numbers: Iterable<number>): number[] {
  const words: number[] = [];
  for (const number of numbers) words[number >> 5] = (words[number >> 5] ?? 0) | (1 << number);
  return Array.from(words, (word) => word ?? 0);
}
