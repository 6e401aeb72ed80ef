import { readRecord } from '../fields/read-record.ts';
import { attempt, type Finding } from '../finding.ts';

const BANNER = /^\s*==== Recipes ====\n/;
/** A value runs on, over any lines, to the next of these. */
const FIELD =
  /^(id|title|description|yield|activeTime|totalTime|source|url|notes|ingredients|instructions|folder|rating|labels|images|createdAt|updatedAt|lastMadeAt|userId|fromUserId|nutrition\w*): ?(.*)/i;

export function isRecipeSageText(text: string): boolean {
  return BANNER.test(text);
}

export function readRecipeSageText(text: string): Finding[] {
  const recipes: { number: number; record: Record<string, string> }[] = [];
  let field = '';
  for (const [at, line] of text.split('\n').entries()) {
    const [, name, value = ''] = FIELD.exec(line) ?? [];
    // A field that comes a second time is the next recipe's.
    if (name && (recipes.length === 0 || name in recipes.at(-1)!.record))
      recipes.push({ number: at + 1, record: {} });
    const record = recipes.at(-1)?.record;
    field = name ?? field;
    if (record)
      record[field] = name ? value.replace(/^(?:null|undefined)$/, '') : `${record[field]}\n${line}`;
  }
  if (recipes.length === 0) return [{ code: 'empty' }];
  return recipes.map(({ number, record }) => attempt({ kind: 'line', number }, () => readRecord(record)));
}
