import { fromCatalogueEntry, isCatalogueEntry } from '../catalogue-format.ts';
import { readRecord } from '../fields/read-record.ts';
import { isRecord } from '../fields/record.ts';
import { Refusal, type Draft } from '../finding.ts';
import { isCrouton, readCrouton } from './crouton.ts';
import { withFurtherLists } from './further-lists.ts';
import { isMealie, readMealie } from './mealie.ts';
import { withNumberedFields } from './numbered-fields.ts';
import { isOpenRecipe, readOpenRecipe } from './open-recipe-format.ts';
import { isSchemaRecipe, readSchemaRecipe, type SchemaContext } from './schema-org.ts';
import { isTandoor, readTandoor } from './tandoor.ts';
import { withWrittenBody } from './written-body.ts';

/** Paprika, and most data sets, need no reader of their own: `readRecord` knows their names for things. */
export function readAnyRecord(record: unknown, context: SchemaContext = {}): Draft {
  if (!isRecord(record)) throw new Refusal({ code: 'unknown-format' });
  if (isCatalogueEntry(record)) return fromCatalogueEntry(record);
  if (isMealie(record)) return readMealie(record);
  if (isCrouton(record)) return readCrouton(record);
  if (isOpenRecipe(record)) return readOpenRecipe(record);
  if (isTandoor(record)) return readTandoor(record);
  if (isSchemaRecipe(record)) return withFurtherLists(readSchemaRecipe(record, context), record);
  return withFurtherLists(withWrittenBody(readRecord(withNumberedFields(record)), record), record);
}
