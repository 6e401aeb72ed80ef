import { isRecord, type DataRecord } from '../fields/record.ts';

/**
 * A list of lines or steps, with the items in a format's own shape turned into text. `read` gives nothing for any other
 * shape. Such an item stays as it is, like plain text, for `readRecord` to read: to drop it could hide an allergen.
 */
export function readOwnItems(
  list: unknown,
  read: (item: DataRecord) => string | string[] | undefined,
): unknown {
  if (Array.isArray(list)) return list.map((item) => readOwnItems(item, read));
  return isRecord(list) ? (read(list) ?? list) : list;
}
