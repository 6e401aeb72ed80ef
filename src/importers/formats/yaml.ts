import { parseYaml } from '../documents/front-matter.ts';
import { fileTitle } from '../documents/file-title.ts';
import { fieldOf } from '../fields/field-names.ts';
import { attempt, filledFrom, type Finding } from '../finding.ts';
import { findRecords } from '../records/find-records.ts';
import { MORE_INGREDIENTS } from '../records/further-lists.ts';
import { readAnyRecord } from '../records/read-any-record.ts';

const DOCUMENT_BREAK = /^(?:---|\.\.\.)[ \t]*(?:\n|$)/m;
const KEY = /^[ -]*["']?([\p{L}@][\p{L}\d _-]{0,40})["']?:(?: |$)/gmu;
/** What a line at the margin may be: a key, an item, a comment or a break. */
const NOT_YAML_LINE = /^(?!["']?[\p{L}@][^\n:]{0,60}:(?:\s|$)|[\s#%-]|\.\.\.|$)/mu;

/** "Title: Soup" above "Ingredients:" is typed text, though it is YAML too. Programs and their users write keys small. */
function looksLikeYaml(text: string): boolean {
  const keys = [...text.slice(0, 20_000).matchAll(KEY)]
    .map(([, key]) => key!)
    .filter((key) => !/^\p{Lu}/u.test(key));
  const fields = keys.map(fieldOf);
  const isFrontMatterAlone =
    /^\s*---/.test(text) &&
    text.split(DOCUMENT_BREAK).filter((part) => /^\w+:/m.test(part)).length < 2 &&
    text.split(DOCUMENT_BREAK).length > 2;
  return (
    fields.includes('title') && fields.includes('lines') && !NOT_YAML_LINE.test(text) && !isFrontMatterAlone
  );
}

/** YAML would drop the first of two lists of one name, run folded lines together, and cut "1 can #10 tomatoes" short. */
function asMeant(document: string): string {
  let lists = 0;
  return document
    .replace(/^ingredients:/gm, (key) => (++lists === 2 ? `${MORE_INGREDIENTS}:` : key))
    .replace(/^( *ingredients: *)>/gm, '$1|')
    .replace(
      /^( *- )([^\s"'#][^\n:#]* #\d.*)/gm,
      (_, bullet: string, item: string) => bullet + JSON.stringify(item),
    );
}

/** Undefined for text that is not YAML. */
export function readYaml(text: string, path: string): Finding[] | undefined {
  const isNamedSo = /\.ya?ml(?:\.gz)?$/i.test(path);
  if (!isNamedSo && !looksLikeYaml(text)) return undefined;
  let records: unknown[];
  try {
    const documents = text.split(DOCUMENT_BREAK).filter((document) => /^\s*[^\s#%]/m.test(document));
    records = documents.flatMap((document) => findRecords(parseYaml(asMeant(document))));
  } catch (error) {
    if (isNamedSo) throw error;
    return undefined;
  }
  if (records.length === 0) return isNamedSo ? [{ code: 'unknown-format' }] : undefined;
  if (records.length === 1)
    return [attempt(undefined, () => filledFrom(readAnyRecord(records[0]), { title: fileTitle(path) }))];
  return records.map((record, at) => attempt({ kind: 'item', number: at + 1 }, () => readAnyRecord(record)));
}
