import { describe, expect, it } from 'vitest';
import { PASTED } from '../pasted-text.ts';
import { onlyRecipe, outcomeOf } from '../testing/import-sample.ts';

describe('what is kept beside recipes', () => {
  it.each([
    ['a README', '# Our dishes\n\n- 42 recipes\n- 3 themes\n\n## Instructions\n\n1. Clone the repository.'],
    [
      'a README with an example',
      '# Dishes\n\nWrite them so:\n\n```\n## Ingredients\n- a\n- b\n```\n\n## Use\n\nRun the script and open the page.',
    ],
    ['an index', '# Soups\n\n- [3 bean soup](a.md)\n- [15 minute broth](b.md)\n- [Leek soup](c.md)'],
    ['an index under a rule', '# Soups\n\n---\n\n- [Bean soup](a.md)\n- [Leek soup](c.md)'],
    ['a template', '# {{ .Title }}\n\n## Ingredients\n\n- one\n- two\n\n## Directions\n\n1. Do it.'],
    ['a shopping list', '# Einkaufsliste\n\n- 500 g Mehl\n- 200 g Butter'],
    ['a list to tick', '# Saturday\n\n- [ ] 500 g flour\n- [ ] 200 g butter'],
    ['a packing list', '# Hills\n\n- 2 pairs of socks\n- 1 torch\n- 3 shirts\n\nThe train leaves at eight.'],
    ['a list of stores', '# Downstairs\n\n- 2 lb beef\n- 3 kg potatoes\n- 6 bagels'],
    ['conversions', '# Numbers\n\n- 1 cup = 240 ml\n- 1 tbsp = 15 ml'],
  ])('%s is refused as no recipe', (_, text) => {
    expect(outcomeOf(text, 'note.md')).toEqual(['not-a-recipe']);
  });

  it('is passed over in silence if it is the README of a folder', () => {
    expect(outcomeOf('# Our dishes\n\n- 42 recipes\n- 3 themes', 'dishes/README.md')).toEqual([]);
  });
});

describe('a recipe with no heading that is known', () => {
  it.each([
    [
      'amounts after the foods',
      '# Сирники\n\n## Що треба\n\n- сир — 400 г\n- яйце — 1 шт.\n- цукор — 2 ст. л.\n\n## Далі\n\nЗмішайте все й обсмажте.',
    ],
    [
      'no amounts',
      '# Aglio e olio\n\n* spaghetti\n* aglio\n* peperoncino\n\n1. Scaldare aglio e peperoncino piano.\n2. Saltare la pasta in padella.',
    ],
    [
      'equipment first',
      '# Mash\n\n## Kit\n\n- pan\n- fork\n\n## Grab\n\n- 1 kg potatoes\n- 50 g butter\n- salt\n\nBoil the potatoes and mash them.',
    ],
    ['no method', '# Sour\n\n- 50 ml whisky\n- 25 ml lemon juice\n- 1 egg white'],
    [
      'boxes to tick',
      '# Mash\n\n- [ ] 1 kg potatoes\n- [ ] 50 g butter\n- [ ] salt\n\nBoil the potatoes and mash them with the butter.',
    ],
  ])('is read with %s', (_, text) => {
    expect(onlyRecipe(text).lines.filter((line) => !line.endsWith(':'))).toHaveLength(3);
  });

  it('is taken on trust when a cook pastes it', () => {
    expect(onlyRecipe('Mystery\n2 glorps\n1 zib', PASTED).lines).toEqual(['2 glorps', '1 zib']);
  });
});
