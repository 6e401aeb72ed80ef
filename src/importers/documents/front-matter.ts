import { isScalar, parseDocument } from 'yaml';
import { isRecord, type DataRecord } from '../fields/record.ts';
import { Refusal, TOO_LONG } from '../finding.ts';
import { IMPORT_LIMITS } from '../import-limits.ts';

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n((?:[^]*?\n)??)(?:\1|\.\.\.)[ \t]*(?:\n|$)/;

export function hasFrontMatter(text: string): boolean {
  return FRONT_MATTER.test(text.trimStart().slice(0, IMPORT_LIMITS.recipeCharacters));
}

export function splitFrontMatter(text: string): { data: DataRecord; body: string } {
  const start = text.trimStart();
  const [whole, fence, source = ''] = FRONT_MATTER.exec(start) ?? [];
  if (!whole) return { data: {}, body: text };
  if (source.length > IMPORT_LIMITS.recipeCharacters) throw new Refusal(TOO_LONG);
  // The flat keys of Hugo's TOML differ from YAML only in their separator.
  const data = parseYaml(
    fence === '+++' ? source.replace(/^(\w+) *= */gm, '$1: ').replace(/^\[.*/gm, '') : source,
  );
  return isRecord(data) ? { data, body: start.slice(whole.length) } : { data: {}, body: text };
}

export function parseYaml(source: string): unknown {
  for (const candidate of [source, quoteValues(source)]) {
    // The failsafe schema leaves values as written, so that a title of 1.50 or a language of `no` stays one.
    const document = parseDocument(candidate, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
    const isBareText = isScalar(document.contents) && candidate === source;
    if (document.errors.length === 0 && !isBareText)
      return document.toJS({ reviver: (_, value) => (value === 'null' ? '' : value) });
  }
  throw new Refusal({ code: 'bad-syntax', values: { format: 'YAML' } });
}

/** Mends the usual slips: tabs, no plain space after a key, and a colon or a star in a value, as in `title: Soup: the sequel`. */
function quoteValues(source: string): string {
  return source
    .replaceAll('\t', '  ')
    .replaceAll('\u00a0', ' ')
    .replace(/^(\w[\w ]{0,60}):(?=[^\s/])/gm, '$1: ')
    .replace(
      /^( *- |\w[\w ]*: )([^\s"'[{|>].*[^:\n])$/gm,
      (_, lead: string, value: string) => lead + JSON.stringify(value),
    );
}
