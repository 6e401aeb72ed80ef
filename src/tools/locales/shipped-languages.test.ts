import { describe, expect, it } from 'vitest';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { LOCALES_FOLDER, PACKAGE_ROOT } from '../../server/package-paths.ts';
import { checkLocales } from './check-locales.ts';
import { loadReference } from './reference.ts';

const { totals, languages, problems } = checkLocales({ localesFolder: LOCALES_FOLDER }, loadReference(PACKAGE_ROOT, vocabulary));
const completenessOf = (wanted: string) => languages.find(({ language }) => language === wanted);

describe('the shipped languages', () => {
  it('have no error', () => {
    expect(problems.filter(({ level }) => level === 'error')).toEqual([]);
  });

  it.each(['en', 'es', 'fr', 'de', 'it', 'nl', 'pl', 'ar', 'ja'])('have the whole interface in %s', (language) => {
    expect(completenessOf(language)?.messages).toBe(totals.messages);
  });

  it.each(['en', 'es', 'fr', 'de', 'nl'])('name the whole vocabulary in %s', (language) => {
    expect(completenessOf(language)?.names).toBe(totals.names);
  });

  it('have British English as a region that lacks nothing', () => {
    expect(completenessOf('en_GB')?.base).toBe('en');
    expect(completenessOf('en_GB')?.gaps.flatMap(({ missing }) => missing)).toEqual([]);
    expect(problems.filter(({ path }) => path.includes('en_GB'))).toEqual([]);
  });

  it.each(['it', 'pl', 'ar', 'ja'])('name at least 600 ingredients in %s', (language) => {
    expect(completenessOf(language)?.names).toBeGreaterThanOrEqual(600);
  });
});
