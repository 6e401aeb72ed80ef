import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isLanguageTag } from '../../domain/language-tag.ts';
import { primaryLanguage } from '../../ingredients/amounts/notation.ts';
import { canBeShown, LOCALE_FILES, NAMES_FILE } from '../../server/locale-files.ts';
import { checkMessages } from './check-messages.ts';
import { checkEnglishNames, checkNames } from './check-names.ts';
import { inTagCase, type Target } from './find-target.ts';
import { readLocaleFile } from './locale-file.ts';
import { error, warning, type Checked, type Problem } from './problem.ts';
import type { Reference } from './reference.ts';

/** Languages share some words, such as "kg" and "tofu", but none shares this much of a file with English. */
const SHARE_OF_A_COPY = 0.1;
const NOTHING: Checked = { problems: [], given: [], sameAsEnglish: [] };

export interface Completeness {
  language: string;
  /** For a regional folder, the language that supplies all it leaves out. */
  base?: string;
  messages: number;
  names: number;
  /** Keys, for each file that the app reads. */
  gaps: { file: string; missing: string[]; sameAsEnglish: string[] }[];
}

export interface Report {
  totals: Pick<Completeness, 'messages' | 'names'>;
  languages: Completeness[];
  problems: (Problem & { path: string })[];
}

function entriesOf(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort();
}

function checkContent(content: object, language: string, file: string, reference: Reference): Checked {
  if (file === NAMES_FILE) return (language === 'en' ? checkEnglishNames : checkNames)(content, reference.vocabulary);
  const english = reference.english.get(file)!;
  // A key that the app has dropped is reported once, in English, and not in every language.
  const known = language === 'en' ? new Map([...english].filter(([key]) => reference.isUsed(key))) : english;
  return checkMessages(content, language, known);
}

function englishKeys(file: string, { english, vocabulary }: Reference): string[] {
  return file === NAMES_FILE ? vocabulary.ingredients.map(({ name }) => name).sort() : [...english.get(file)!.keys()];
}

function checkFile(path: string, language: string, file: string, reference: Reference): Checked {
  const { content, problems } = readLocaleFile(path);
  if (!content) return { ...NOTHING, problems };
  const checked = checkContent(content, language, file, reference);
  const isEnglish = /^en(?:$|[-_])/.test(language);
  return { ...checked, problems: [...problems, ...checked.problems], ...(isEnglish && { sameAsEnglish: [] }) };
}

function nameProblem(name: string): Problem {
  const tag = inTagCase(name);
  return error(
    undefined,
    tag
      ? `Only the case of the name is wrong. Rename the folder to ${tag}.`
      : 'The name is no language tag such as fr, pt-BR or zh-Hant.',
  );
}

function baseOf(localesFolder: string, language: string): string | undefined {
  const primary = primaryLanguage(language);
  const hasBase = primary === 'en' || canBeShown(localesFolder, primary);
  return primary !== language && hasBase ? primary : undefined;
}

function checkLanguage(localesFolder: string, language: string, reference: Reference, report: Report): void {
  const folder = join(localesFolder, language);
  const add = (path: string, problems: Problem[]): void =>
    problems.forEach((problem) => report.problems.push({ ...problem, path }));
  if (!isLanguageTag(language)) return add(folder, [nameProblem(language)]);

  const entries = entriesOf(folder);
  const strays = entries.filter((name) => /\.json\b/i.test(name) && !LOCALE_FILES.includes(name));
  for (const file of strays) add(join(folder, file), [error(undefined, `The app reads only ${LOCALE_FILES.join(', ')}.`)]);

  const base = baseOf(localesFolder, language);
  const done: Completeness = { language, base, messages: 0, names: 0, gaps: [] };
  for (const file of LOCALE_FILES) {
    const path = join(folder, file);
    const { problems, given, sameAsEnglish } = entries.includes(file) ? checkFile(path, language, file, reference) : NOTHING;
    const keys = englishKeys(file, reference);
    const copied = sameAsEnglish.length > keys.length * SHARE_OF_A_COPY ? sameAsEnglish.length : 0;
    add(path, problems);
    if (copied > 0) {
      const advice = `List them with: npm run locales -- ${language}`;
      add(path, [warning(undefined, `${copied} of ${keys.length} texts are still English, and count as not translated. ${advice}`)]);
    }
    done[file === NAMES_FILE ? 'names' : 'messages'] += given.length - copied;
    const present = new Set(given);
    done.gaps.push({ file, missing: base ? [] : keys.filter((key) => !present.has(key)), sameAsEnglish });
  }
  if (language !== 'en' && !canBeShown(localesFolder, language))
    add(folder, [warning(undefined, 'The app cannot show this language until it has a translation.json.')]);
  report.languages.push(done);
}

/** A static site lists its languages in a file, which a host has to keep up by hand. */
function checkIndex(localesFolder: string, report: Report): void {
  const path = join(localesFolder, 'index.json');
  const { content, problems } = readLocaleFile(path);
  const listed = content && 'languages' in content && Array.isArray(content.languages) ? content.languages : [];
  const unlisted = report.languages
    .filter(({ language }) => content && language !== 'en' && !listed.includes(language))
    .filter(({ language }) => canBeShown(localesFolder, language))
    .map(({ language }) => warning('languages', `${language} is not listed, so the menu lacks it.`));
  report.problems.push(...[...problems, ...unlisted].map((problem) => ({ ...problem, path })));
}

export function checkLocales({ localesFolder, language }: Target, reference: Reference): Report {
  const totals = {
    messages: [...reference.english.values()].reduce((sum, { size }) => sum + size, 0),
    names: reference.vocabulary.ingredients.length,
  };
  const report: Report = { totals, languages: [], problems: [] };
  const entries = language ? [language] : entriesOf(localesFolder);
  for (const name of entries) {
    if (statSync(join(localesFolder, name), { throwIfNoEntry: false })?.isDirectory())
      checkLanguage(localesFolder, name, reference, report);
  }
  if (entries.includes('index.json')) checkIndex(localesFolder, report);
  return report;
}
