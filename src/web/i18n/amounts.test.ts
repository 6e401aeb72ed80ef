import { readdirSync, readFileSync } from 'node:fs';
import { createInstance } from 'i18next';
import { expect, it } from 'vitest';
import { sumQuantities } from '../../ingredients/amounts/sum-quantities.ts';
import { UNITS } from '../../ingredients/amounts/units.ts';
import { describeAmounts, readAmounts } from './amounts.ts';
import { Formats } from './formats.ts';

const LOCALES = new URL('../../../locales/', import.meta.url);

async function wordsIn(lng: string) {
  const translation = JSON.parse(readFileSync(new URL(`${lng}/translation.json`, LOCALES), 'utf8'));
  const instance = createInstance();
  const t = await instance.init({
    lng,
    resources: { [lng]: { translation } },
    interpolation: { escapeValue: false },
  });
  return { t, format: new Formats(lng, instance.dir() === 'rtl') };
}

it.each([
  ['', []],
  ['2', [{ amount: 2 }]],
  ['1,5 KG', [{ amount: 1.5, unit: 'kg' }]],
  ['2-3 tins', [{ amount: 2, upTo: 3, unit: 'can' }]],
  [
    '100g + 1/2 cup',
    [
      { amount: 100, unit: 'g' },
      { amount: 0.5, unit: 'cup' },
    ],
  ],
  [
    '1 lb 2 oz',
    [
      { amount: 1, unit: 'lb' },
      { amount: 2, unit: 'oz' },
    ],
  ],
  ['4 rolls', [{ amount: 4, unit: 'rolls' }]],
  ['lots', undefined],
  ['-1', undefined],
  ['0', undefined],
  ['500 g or so', undefined],
  ['2 <b>', undefined],
])('reads the amount %j', async (text, amounts) => {
  expect(readAmounts(text, await wordsIn('en'))).toEqual(amounts);
});

it.each(readdirSync(LOCALES).filter((folder) => /^[a-z]+$/.test(folder)))(
  'reads back every amount that it shows in %s',
  async (language) => {
    const words = await wordsIn(language);
    for (const unit of [undefined, ...UNITS]) {
      for (const amount of [0.5, 1, 2, 5]) {
        const shown = describeAmounts(sumQuantities([{ amount, unit }]), words);
        expect(describeAmounts(readAmounts(shown, words) ?? [], words)).toBe(shown);
      }
    }
  },
);
