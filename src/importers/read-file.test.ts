import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { bytesOf, importSample, outcomeOf } from './testing/import-sample.ts';

const recipe = (name: string): Uint8Array => bytesOf({ name, ingredients: ['1 egg'] });

describe('archives', () => {
  it('reads every format inside, and passes over by-products in silence', () => {
    const zip = zipSync({
      'book/a.json.gz': gzipSync(recipe('Omelette')),
      'book/Tea.cook': bytesOf('Steep @tea.'),
      'book/README.md': bytesOf('# My book\n\nRecipes that I like.'),
      'book/photo.jpg': Uint8Array.of(1, 2, 3),
      '__MACOSX/book/._a.json': Uint8Array.of(0, 5, 22, 7),
    });
    expect(outcomeOf(zip)).toEqual(['Omelette', 'Tea']);
  });

  it('names a bad entry by its path, and reads on', () => {
    const { recipes, problems } = importSample(
      zipSync({ 'a.json': bytesOf('{"name'), 'b.json': recipe('Egg') }),
      'all.zip',
    );
    expect(recipes).toHaveLength(1);
    expect(problems).toMatchObject([{ path: 'all.zip/a.json', code: 'bad-syntax' }]);
  });

  it('keeps two entries that share a name', () => {
    const zip = zipSync({ 'x.json': recipe('One'), 'y.json': recipe('Two') }, { level: 0 });
    const renamed = zip.map((byte, at) => (byte === 0x79 && zip[at + 1] === 0x2e ? 0x78 : byte));
    expect(outcomeOf(renamed)).toEqual(['One', 'Two']);
  });

  it.each([
    ['zip', zipSync({ 'a.json': recipe('Egg') })],
    ['gzip', gzipSync(recipe('Egg'))],
  ])('reports a %s file that was cut short', (_, bytes) => {
    expect(outcomeOf(bytes.subarray(0, 35))).toEqual(['damaged-archive']);
  });

  it.each([
    ['zip', zipSync({ 'a.json': recipe('Egg') }, { level: 0 })],
    ['gzip', gzipSync(recipe('Egg'), { level: 0 })],
  ])('reports a %s file in which one letter has changed', (_, bytes) => {
    expect(outcomeOf(bytes.with(Buffer.from(bytes).indexOf('Egg'), 0x41))).toEqual(['damaged-archive']);
  });

  it('reads gzip files that were joined end to end', () => {
    expect(outcomeOf(Buffer.concat([gzipSync(recipe('One')), gzipSync(recipe('Two'))]))).toEqual([
      'One',
      'Two',
    ]);
  });

  it('reports an archive with no recipe in it', () => {
    expect(outcomeOf(zipSync({ 'notes/list.xml': bytesOf('<doc/>') }))).toEqual(['unknown-format']);
  });
});

describe('YAML and XML in a folder', () => {
  it.each([
    ['soup.yaml', 'name: Soup\ningredients: [leek, salt\nsteps: {', 'bad-syntax'],
    ['soup.YML', 'soup: {name: Soup, ingredients: [leek', 'bad-syntax'],
    ['suppe.yml', 'titel: Suppe\nzutaten: [Lauch\nzubereitung: {', 'bad-syntax'],
    ['soup.yaml', 'name: Soup\nserves: 2\ningrediants:\n  - leek\nsteps:\n  - Boil.', 'no-ingredients'],
    ['soup.xml', '<?xml version="1.0"?><recipe><title>Soup</title><ingr', 'no-ingredients'],
    ['soup.xml', '<?xml version="1.0"?><dish><ingredients>leek</ingredients></dish>', 'unknown-xml'],
  ])('is reported if it looks like a recipe: %s %j', (name, text, code) => {
    expect(outcomeOf(text, `book/${name}`)).toEqual([code]);
    expect(outcomeOf(zipSync({ [name]: bytesOf(text), 'egg.json': recipe('Egg') }))).toEqual(['Egg', code]);
  });

  it.each([
    ['_config.yml', 'title: My recipes\ndescription: Few ingredients: much taste\ntheme: minima'],
    ['pipeline.yml', 'name: Build\nsteps:\n  - run: make'],
    ['values.yaml', 'image: [{{ broken'],
    ['empty.yaml', ''],
    ['sitemap.xml', '<?xml version="1.0"?><urlset><url><loc>/recipe/soup</loc></url></urlset>'],
    [
      'feed.xml',
      '<?xml version="1.0"?><rss><item><description>Soup\nIngredients: leek</description></item></rss>',
    ],
  ])('is passed over otherwise: %s', (name, text) => {
    expect(outcomeOf(text, `book/${name}`)).toEqual([]);
  });
});
