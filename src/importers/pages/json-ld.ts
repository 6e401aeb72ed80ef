import { isRecord, type DataRecord } from '../fields/record.ts';
import { decodeEntities } from '../fields/text.ts';
import { refuseDeeperThan } from '../finding.ts';
import { IMPORT_LIMITS } from '../import-limits.ts';
import { parseByGuessing, parseLeniently, parseStrictly } from '../json/lenient-json.ts';
import { outerObjects } from '../json/split-json.ts';
import { findRecords } from '../records/find-records.ts';
import { isSchemaRecipe } from '../records/schema-org.ts';
import type { PageElement } from './page-tree.ts';

/** Guessing is slow, and no real page has more broken recipes than this. */
const MOST_GUESSES = 5;

/** The parsed content of a page's JSON-LD scripts. */
export function jsonLdDocuments(elements: PageElement[]): unknown[] {
  let guesses = 0;
  return elements
    .filter(({ name, attributes }) => name === 'script' && /ld\+json/i.test(attributes.type ?? ''))
    .flatMap(({ children }) => {
      const source = children.join('');
      const text = source.includes('"') ? source : decodeEntities(source);
      // Taking the objects one by one also drops the CDATA and comment marks around them.
      const objects = [...outerObjects(text.replace(/<!\[CDATA\[/g, '\n'))].map((piece) =>
        parseLeniently(piece.text),
      );
      if (!objects.includes(undefined) || !/recipe/i.test(text) || ++guesses > MOST_GUESSES) return objects;
      return [parseByGuessing(text.slice(text.search(/\[\s*\{|\{/)).replace(/(?:\/\/ ?)?\]\]>/, ''))];
    });
}

export function schemaRecipesIn(value: unknown, depth = 0): DataRecord[] {
  if (typeof value !== 'object' || value === null) return [];
  refuseDeeperThan(IMPORT_LIMITS.dataDepth, depth);
  if (isRecord(value) && isSchemaRecipe(value)) return [value];
  return Object.values(value).flatMap((inner) => schemaRecipesIn(inner, depth + 1));
}

/** What may be recipes among the data from which a page's scripts would draw it. */
export function embeddedRecords(elements: PageElement[]): DataRecord[] {
  return elements
    .filter(({ name, attributes }) => name === 'script' && attributes.type === 'application/json')
    .flatMap(({ children }) => findRecords(parseStrictly(children.join(''))))
    .filter(isRecord);
}
