import { describe, expect, it } from 'vitest';
import { importSample, onlyRecipe, outcomeOf } from '../testing/import-sample.ts';

const LINES = ['200 g lentils', '2 carrots', '1 tbsp oil', '1 l stock', 'salt'];
const STEPS = ['Soften the carrots in the oil.', 'Add the lentils and the stock, and simmer.'];
const each = (tag: string, texts: string[]) =>
  texts.map((text) => `<${tag}>${text}</${tag.split(' ')[0]}>`).join('');
const list = (texts: string[]) => `<ul>${each('li', texts)}</ul>`;
const METHOD = `<h2>Method</h2><ol>${each('li', STEPS)}</ol>`;
const parted = LINES.map((line) =>
  /^(?:(.*\d\S*(?: (?:g|l|tbsp))?) )?(.*)/
    .exec(line)!
    .slice(1)
    .map((part) => part ?? ''),
);

function page(body: string, head = ''): string {
  return `<!doctype html><html><head><title>Lentil soup | Pot and Pan</title>${head}</head><body>
    <header><h1><a href="/">Pot and Pan</a></h1><nav>${list(['Ingredients', '30 minute meals'])}</nav></header>
    <div class="widget Blog"><h2>Lentil soup</h2><p>We have this on every cold day of the year, and on some warm ones.</p>${body}</div>
    <h2>Archive</h2>${list(['2023 (14)', '2022 (9)'])}<div id="comments">${list(['1 cup rice is good in it', '2 tbsp too'])}</div>`;
}

describe('a page with no markup', () => {
  it.each([
    ['a list', list(LINES)],
    ['lines of a paragraph', `<p>${LINES.map((line) => `• ${line}`).join('<br>')}</p>`],
    ['paragraphs', each('p', LINES)],
    ['bold foods', `<p>${LINES.map((line) => `<b>${line}</b>`).join('<br>')}</p>`],
    [
      'a table',
      `<table><tr><th>Amount<th>Ingredient${parted.map((cells) => `<tr>${each('td', cells)}`).join('')}</table>`,
    ],
    [
      'rows of boxes',
      each(
        'div class=row',
        parted.map((cells) => each('div', cells)),
      ),
    ],
    ['a flat grid', `<div>${each('div', parted.flat())}</div>`],
    [
      'a definition list',
      `<dl>${parted.map(([amount, food]) => `<dt>${amount}</dt><dd>${food}</dd>`).join('')}</dl>`,
    ],
    [
      'spans with no spaces',
      list(parted.map(([amount, food]) => `<span class=a>${amount}</span><span class=b>${food}</span>`)),
    ],
    [
      'check boxes',
      each(
        'label',
        LINES.map((line) => `<input type=checkbox>${line}`),
      ),
    ],
    ['kept line breaks', `<div style="white-space: pre-line">${LINES.join('\n')}</div>`],
    [
      'a list in two systems of units',
      `${list(LINES)}${list(['7 oz lentils', '2 carrots', '1 tbsp oil', '4 cups stock', 'salt'])}`,
    ],
    ['a list above equipment', `${list(LINES)}<h3>Equipment</h3>${list(['1 pot, 3 l', '1 sieve'])}`],
    ['a list above nutrients', `${list(LINES)}${list(['210 kcal', 'Fat 4 g', 'Protein 12 g'])}`],
  ])('is read from %s', (_, ingredients) => {
    expect(onlyRecipe(page(`<p>Serves 4</p><h2>Ingredients</h2>${ingredients}${METHOD}`))).toEqual({
      title: 'Lentil soup',
      servings: 4,
      lines: LINES,
      steps: STEPS,
    });
  });

  it.each([
    ['no headings', `${list(LINES)}${each('p', STEPS)}`],
    ['headings of no known name', `<h3>Gather</h3>${list(LINES)}<h3>Go</h3>${each('p', STEPS)}`],
    ['the method first', `${METHOD}<h2>Ingredients</h2>${list(LINES)}`],
  ])('is read with %s', (_, body) => {
    expect(onlyRecipe(page(body))).toMatchObject({ lines: LINES, steps: STEPS });
  });

  it('keeps every group, also one with no amounts and one among the steps', () => {
    const body = `<h2>Ingredients</h2><p><b>Soup</b></p>${list(LINES)}<h2>To serve</h2>${list(['walnuts', 'yogurt'])}
      ${METHOD}<h3>Croutons</h3>${list(['2 slices bread', '20 g butter'])}<p>Fry the bread in the butter.</p>`;
    expect(onlyRecipe(page(body)).lines).toEqual([
      'Soup:',
      ...LINES,
      'To serve:',
      'walnuts',
      'yogurt',
      'Croutons:',
      '2 slices bread',
      '20 g butter',
    ]);
  });

  it('keeps a group whose lines are long and have no amounts', () => {
    const top = [
      'Chopped peanuts, as many as you like, scattered over the top just before serving so that they stay crisp.',
      'Salt.',
    ];
    expect(
      onlyRecipe(page(`<h2>Ingredients</h2>${list(LINES)}<h3>Top</h3>${list(top)}${METHOD}`)).lines,
    ).toEqual([...LINES, 'Top:', ...top]);
  });

  it('reads a line as it is drawn', () => {
    const items = [
      '<s>1 cup</s> 2 cups milk',
      each('span', ['2', 'tbsp', 'sugar']),
      '1<sup>1</sup>⁄<sub>2</sub> cups oats',
    ];
    expect(onlyRecipe(page(`<h2>Ingredients</h2>${list(items)}`)).lines).toEqual([
      '2 cups milk',
      '2 tbsp sugar',
      '1 1⁄2 cups oats',
    ]);
  });

  it.each([
    ['under unclosed blocks', '<div>'.repeat(1900)],
    ['under unclosed inline tags', '<font>'.repeat(1900)],
    ['far down', '<p>Hello there.</p>'.repeat(6000)],
  ])('is read %s', (_, above) => {
    expect(onlyRecipe(page(`${above}<h2>Ingredients</h2>${list(LINES)}${METHOD}`))).toMatchObject({
      lines: LINES,
      steps: STEPS,
    });
  });

  it("takes its title from the page's own when no heading has it", () => {
    const html = `<html><title>Lentil soup – Pot and Pan</title><p>Zutaten:</p>${list(LINES)}`;
    expect(onlyRecipe(html).title).toBe('Lentil soup');
  });

  it('is read from the data that its script would show', () => {
    const data = JSON.stringify({ props: { recipe: { title: 'Lentil soup', ingredients: LINES } } });
    expect(onlyRecipe(`<html><script type="application/json">${data}</script>`).lines).toEqual(LINES);
  });

  it.each([
    [
      'an index',
      `<h2>By ingredient</h2>${list(['<a>12 lentil soups</a>', '<a>20 minute rice</a>', '<a>Eggs</a>'])}`,
    ],
    ['a shop', `<p>$24.00</p>${list(LINES)}${each('p', STEPS)}`],
    [
      'a table of weights',
      `${list(['1 cup flour, 125 g', '1 cup sugar, 200 g', '1 cup oats, 90 g'])}<p>Scales are better than any of these.</p>`,
    ],
  ])('is refused if it is %s', (_, body) => {
    expect(outcomeOf(page(body))).toEqual(['no-recipe-markup']);
  });
});

describe('a page whose markup has some ingredients', () => {
  const marked = (lines: string[], body: string) =>
    page(
      `<h2>Ingredients</h2>${body}${METHOD}`,
      `<script type="application/ld+json">${JSON.stringify({ '@type': 'Recipe', name: 'Lentil soup', recipeIngredient: lines })}</script>`,
    );

  it.each([
    [
      'a group',
      `${list(LINES)}<h3>On top</h3>${list(['40 g walnuts'])}`,
      [...LINES, 'On top:', '40 g walnuts'],
    ],
    ['a line with no amount', list([...LINES, 'peanuts']), [...LINES, 'peanuts']],
  ])('gains %s that only the page shows, and keeps the id that it had without', (_, body, lines) => {
    const [recipe] = importSample(marked(LINES, body)).recipes;
    expect(recipe!.lines).toEqual(lines);
    expect(recipe!.formerIds).toEqual(
      expect.arrayContaining(importSample(marked(LINES, list(LINES))).recipes[0]!.formerIds!),
    );
  });

  it.each([
    [
      'other wording',
      list([
        '7 oz red lentils',
        '2 large carrots, diced',
        '1 tablespoon oil',
        '4 cups stock',
        'salt to taste',
      ]),
    ],
    ['a heading among the items', list(['Sauce', ...LINES])],
    ['tools', `${list(LINES)}<p>You will also need</p>${list(['1 sieve', '2 ladles'])}`],
  ])('gains nothing from %s', (_, body) => {
    expect(onlyRecipe(marked(LINES, body)).lines).toEqual(LINES);
  });
});
