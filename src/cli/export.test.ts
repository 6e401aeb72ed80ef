import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isIntact } from '../ranking/pack/pack-format.ts';
import { readJsonFile } from '../server/locale-files.ts';
import { larder, type Outcome } from '../server/testing/larder-process.ts';
import { temporaryFolder, writeFiles, type Files } from '../server/testing/temporary-folder.ts';

const TOAST = { name: 'Toast', ingredients: ['bread'] };

function workFolder(files: Files = {}) {
  const folder = temporaryFolder({ 'recipes.json': [TOAST], ...files });
  return {
    folder,
    site: (...path: string[]): string => join(folder, 'site', ...path),
    run: (...args: string[]): Promise<Outcome> =>
      larder(['export', '--out', 'site', '--recipes', 'recipes.json', ...args], folder),
  };
}

describe('larder export', () => {
  it('writes a whole site with relative addresses, its policy and no server', async () => {
    const { site, run } = workFolder();
    expect(await run('--max-selection', '9')).toMatchObject({
      code: 0,
      stdout: 'Wrote a static site with 1 recipe to site\n',
    });
    expect(readJsonFile(site('config.json'))).toEqual({ api: null, maxSelection: 9 });
    expect(readJsonFile(site('locales/index.json'))).toEqual({
      languages: expect.arrayContaining(['en', 'ja']),
    });
    const page = readFileSync(site('index.html'), 'utf8');
    expect(page).toContain('http-equiv="Content-Security-Policy"');
    for (const [, address] of page.matchAll(/(?:src|href)="([^"]+)"/g)) {
      expect(address).not.toMatch(/^\/|:/);
      expect(readFileSync(site(address!)).length).toBeGreaterThan(0);
    }
    const packFiles = readdirSync(site('catalogue')).filter((name) => name !== 'manifest.json');
    expect(packFiles.map((name) => isIntact(name, readFileSync(site('catalogue', name))))).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });

  it("updates an earlier export, and keeps its hash-named files and the host's additions", async () => {
    const { folder, site, run } = workFolder();
    await run();
    const before = readdirSync(site('catalogue'));
    writeFiles(folder, {
      'recipes.json': [TOAST, { name: 'Tea', ingredients: ['tea'] }],
      'site/CNAME': 'larder.example',
      'site/locales/eo/translation.json': {},
    });
    expect((await run()).code).toBe(0);
    expect(readJsonFile(site('catalogue/manifest.json'))).toMatchObject({ recipes: 2 });
    expect(readdirSync(site('catalogue'))).toEqual(expect.arrayContaining(before));
    expect(readdirSync(site())).toContain('CNAME');
    expect(readJsonFile(site('locales/index.json'))).toEqual({ languages: expect.arrayContaining(['eo']) });
  });

  it("publishes only the JSON of --locales, which may be the site's own folder", async () => {
    const { site, run } = workFolder({ 'own/fi/translation.json': { a: 'yksi' }, 'own/fi/notes.txt': '' });
    await run('--locales', 'own');
    expect((await run('--locales', 'site/locales')).code).toBe(0);
    expect(readdirSync(site('locales'), { recursive: true }).sort()).toEqual([
      'fi',
      join('fi', 'translation.json'),
      'index.json',
    ]);
  });

  it('keeps the earlier catalogue and settings until a flag replaces them', async () => {
    const { folder, site, run } = workFolder();
    const again = (...args: string[]): Promise<Outcome> =>
      larder(['export', '--out', 'site', ...args], folder);
    await run('--max-selection', '9');
    const manifest = readJsonFile(site('catalogue/manifest.json'));
    expect((await again('--locales', 'site/locales')).stdout).toMatch(/with 1 recipe.*\n.*earlier catalogue/);
    expect(readJsonFile(site('catalogue/manifest.json'))).toEqual(manifest);
    expect(readJsonFile(site('config.json'))).toEqual({ api: null, maxSelection: 9 });

    writeFiles(site(), { 'config.json': { api: 'api', maxSelection: 9 } });
    expect((await again('--cookbook', '--max-selection', '50')).stdout).toMatch(
      /with \d{3} recipes to site\n$/,
    );
    expect(readJsonFile(site('config.json'))).toEqual({ api: 'api', maxSelection: 50 });
  });

  it.each<[Files, string]>([
    [{ 'config.json': '{"maxSelection": 9,' }, 'Correct it, or delete it'],
    [{ 'catalogue/manifest.json': { format: 99, index: 'index-0123456789abcdef.bin' } }, '--cookbook'],
  ])('refuses to keep %j', async (files, advice) => {
    const { folder, site, run } = workFolder();
    await run();
    writeFiles(site(), files);
    expect(await larder(['export', '--out', 'site'], folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(advice),
    });
  });

  it.each([
    [['--out', 'mine'], 'mine holds recipes, such as breakfast/toast.json'],
    [['--out', 'mine', '--recipes', 'mine/breakfast/toast.json'], 'mine holds recipes'],
    [['--out', 'mine', '--recipes', './mine/'], 'among the recipes'],
    [['--out', 'mine/new/site', '--recipes', 'mine'], 'among the recipes'],
  ])('writes nothing among recipes for %j', async (args, reason) => {
    const { folder } = workFolder({ 'mine/breakfast/toast.json': TOAST });
    expect(await larder(['export', ...args], folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(reason),
    });
    expect(readdirSync(join(folder, 'mine'))).toEqual(['breakfast']);
  });

  it('takes several paths after --recipes, and a site beside them with a longer name', async () => {
    const { folder } = workFolder({ 'mine/tea.json': { name: 'Tea', ingredients: ['tea'] } });
    const { stdout } = await larder(
      ['export', '--recipes', 'mine', 'recipes.json', '--out', 'mine-site'],
      folder,
    );
    expect(stdout).toContain('with 2 recipes');
  });

  it('does not list a language that has no interface', async () => {
    const { site, run } = workFolder({ 'own/fi/translation.json': {}, 'own/sv/ingredients.json': {} });
    await run('--locales', 'own');
    expect(readJsonFile(site('locales/index.json'))).toEqual({ languages: ['fi'] });
  });

  it('shares a folder with files that it would not overwrite', async () => {
    const { site, run } = workFolder({ 'site/notes.txt': 'mine' });
    expect((await run()).code).toBe(0);
    expect(readFileSync(site('notes.txt'), 'utf8')).toBe('mine');
  });

  it.each(['index.html', 'config.json', 'catalogue/manifest.json'])(
    'leaves alone a folder with a foreign %s',
    async (file) => {
      const { site, run } = workFolder({ [`site/${file}`]: '{}' });
      expect(await run()).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('not an earlier export'),
      });
      expect(readdirSync(site())).toHaveLength(1);
      expect(readFileSync(site(file), 'utf8')).toBe('{}');
    },
  );
});
