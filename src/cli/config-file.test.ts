import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readJsonFile } from '../server/locale-files.ts';
import { larder, larderServe } from '../server/testing/larder-process.ts';
import { temporaryFolder } from '../server/testing/temporary-folder.ts';
import { readConfigFile } from './config-file.ts';

const RECIPES = [
  { name: 'Bake', ingredients: ['2 eggs', 'spinach'] },
  { name: 'Scramble', ingredients: ['2 eggs', 'paprika', 'chives'] },
];
const SETTINGS = { maxSelection: 9, defaultSort: 'duration', best: { missingSeasoning: 20 } };
const FLAGS = ['--recipes', 'recipes.json', '--config', 'settings.json'];
const workFolder = (settings: unknown = SETTINGS) =>
  temporaryFolder({ 'recipes.json': RECIPES, 'settings.json': settings });
const titles = ({ results }: { results: { title: string }[] }) => results.map(({ title }) => title);

describe('--config', () => {
  it('gives the server its numbers, and the page the same', async () => {
    const { url } = await larderServe(
      [...FLAGS, '--max-selection', '7'],
      workFolder({ ...SETTINGS, api: null }),
    );
    const fetchJson = async (path: string) => (await fetch(url + path)).json();
    expect(await fetchJson('/config.json')).toEqual({ ...SETTINGS, api: 'api', maxSelection: 7 });
    expect(titles(await fetchJson('/api/recipes/search?ingredients[]=egg&sort=best'))).toEqual([
      'Bake',
      'Scramble',
    ]);
  });

  it('changes what larder search puts first', async () => {
    const folder = workFolder();
    const search = async (flags: string[]) =>
      titles(
        JSON.parse((await larder(['search', 'egg', '--sort', 'best', '--json', ...flags], folder)).stdout),
      );
    expect(await search(FLAGS.slice(0, 2))).toEqual(['Scramble', 'Bake']);
    expect(await search(FLAGS)).toEqual(['Bake', 'Scramble']);
  });

  it('is written into a static site', async () => {
    const folder = workFolder();
    await larder(['export', '--out', 'site', ...FLAGS], folder);
    expect(readJsonFile(join(folder, 'site', 'config.json'))).toEqual({ ...SETTINGS, api: null });
  });

  it('reads a file saved with a byte-order mark and CRLF', () => {
    const path = join(workFolder('\ufeff{\r\n"best": {"swap": 0}\r\n}\r\n'), 'settings.json');
    expect(readConfigFile(path)).toEqual({ best: { swap: 0 } });
  });

  it.each([
    [{ best: { swap: -1 } }, 'best.swap must be a whole number from 0 to 100.'],
    [{ best: { meal: 1.5, swap: '2' } }, 'best.meal must be a whole number from 0 to 100. best.swap must'],
    [{ best: { constructor: 1 } }, 'best.constructor is not one of foundMain,'],
    [{ best: [] }, 'best must be an object'],
    [{ defaultSort: 'Best' }, 'defaultSort must be one of best, relevance, ingredients, duration.'],
    [{ sort: 'best' }, 'sort is not a setting.'],
    [[], 'must hold a JSON object'],
    ['{"best": {},}', 'it is not JSON'],
  ])('refuses %j', (settings, message) => {
    expect(() => readConfigFile(join(workFolder(settings), 'settings.json'))).toThrow(message);
  });

  it('names a file that is not there', () => {
    expect(() => readConfigFile(join(workFolder(), 'gone.json'))).toThrow(
      'gone.json: no such file or directory.',
    );
  });
});
