import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LIMITS } from '../domain/limits.ts';
import { loadNamesByLanguage } from '../server/locale-files.ts';
import { LONGEST_LINE } from './amounts/tokens.ts';
import { vocabulary } from './bundled-vocabulary.ts';
import { LineParser } from './line-parser.ts';
import { NameTable } from './lines/name-table.ts';
import { MAY_BE } from './lines/vague-names.ts';
import { anyLanguage, anyLine } from './testing/line-arbitrary.ts';
import { englishNames } from './vocabulary.ts';

const seed = 3;
const parser = new LineParser(vocabulary, loadNamesByLanguage('locales'));
const repeatTo = (text: string, length: number): string => ''.padEnd(length, `${text} `);

afterEach(() => vi.restoreAllMocks());

describe('any text', () => {
  it('gives a well-formed line', () => {
    const property = fc.property(anyLine, anyLanguage, (text, language) => {
      const { ingredients, alternatives, quantity } = parser.parse(text, language);
      const names = [...ingredients, ...alternatives];
      expect(new Set(names).size).toBe(names.length);
      for (const name of names) {
        expect(name).toMatch(/^[^,\s](?:[^,]*[^,\s])?$/);
        expect(name).toBe(name.toLowerCase());
        expect(name.length).toBeLessThanOrEqual(LIMITS.termLength);
      }
      if (quantity) expect(quantity.amount > 0 && (quantity.upTo ?? Infinity) > quantity.amount).toBe(true);
    });
    fc.assert(property, { seed, numRuns: 3000 });
  });

  it('gives its ingredients within a fixed length, and is searched for foods to its end', () => {
    const property = fc.property(anyLine, anyLanguage, (piece, language) => {
      const start = repeatTo(piece, LONGEST_LINE);
      const { ingredients, quantity } = parser.parse(
        start + ', and 2 eggs (optional):'.repeat(200),
        language,
      );
      expect({ ingredients, quantity }).toEqual({
        ingredients: parser.parse(start, language).ingredients,
        quantity: parser.parse(start, language).quantity,
      });
    });
    fc.assert(property, { seed, numRuns: 100 });
    for (const length of [LONGEST_LINE - 5, LONGEST_LINE, 3 * LONGEST_LINE]) {
      expect(parser.parse(`${repeatTo('1 carrot,', length)} and peanuts`).alternatives).toContain('peanut');
    }
  });

  it('takes a number of look-ups in proportion to its length', () => {
    const lookUps = vi.spyOn(NameTable.prototype, 'endingAt');
    const property = fc.property(anyLine, anyLanguage, (piece, language) => {
      const stepsFor = (copies: number): number => {
        lookUps.mockClear();
        parser.parse(`${piece} `.repeat(copies), language);
        return lookUps.mock.calls.length;
      };
      const copies = Math.floor(LONGEST_LINE / 4 / (piece.length + 1));
      const [short, long] = [stepsFor(copies), stepsFor(4 * copies)];
      expect(long).toBeLessThanOrEqual(5 * LONGEST_LINE);
      // Four times the text would take sixteen times the steps if they grew with its square.
      expect(long).toBeLessThanOrEqual(6 * short + 50);
    });
    fc.assert(property, { seed, numRuns: 200 });
  });
});

describe('every English name in the vocabulary', () => {
  it('is read as its own ingredient and no other', () => {
    const misread = vocabulary.ingredients.flatMap((ingredient) =>
      englishNames(ingredient).flatMap((name) => {
        const { ingredients, alternatives } = parser.parse(`100 g ${name}`);
        const read = [...ingredients, ...alternatives].join();
        return read === [ingredient.name, ...(MAY_BE.get(ingredient.name) ?? [])].join()
          ? []
          : `${name}: ${read}`;
      }),
    );
    expect(misread).toEqual([]);
  });
});
