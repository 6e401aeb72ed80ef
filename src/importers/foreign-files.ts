import type { Fault } from './finding.ts';

// Kinds of file that often hold a recipe but are not read. Each is named, so that the cook knows what to do instead.

const HEAD_BYTES = 12;
/** PNG, JPEG, GIF, TIFF, BMP, WebP, HEIC and AVIF. */
const PICTURE =
  /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|RIFF.{4}WEBP|\0.{3}ftyp(?:hei|hev|mif|avi))/s;
/** Word and Excel shared this container until 2007, so only the file's name tells them apart. */
const OLD_OFFICE = '\xd0\xcf\x11\xe0';

function document(format: string): Fault {
  return { code: 'document', values: { format } };
}

function spreadsheet(format: string): Fault {
  return { code: 'spreadsheet', values: { format } };
}

/** Told by its first bytes. */
export function foreignFile(bytes: Uint8Array, path: string): Fault | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  if (head.startsWith('%PDF-')) return document('PDF');
  if (head.startsWith('{\\rtf')) return document('RTF');
  if (head.startsWith(OLD_OFFICE) && /\.doc$/i.test(path)) return document('Word');
  if (head.startsWith(OLD_OFFICE) && /\.xls$/i.test(path)) return spreadsheet('Excel');
  return PICTURE.test(head) || /\.svg$/i.test(path) ? { code: 'picture' } : undefined;
}

/** An office file that is a zip archive, told by the names of its entries. */
export function foreignArchive(names: readonly string[], path: string): Fault | undefined {
  if (names.includes('word/document.xml')) return document('Word');
  if (names.includes('xl/workbook.bin')) return spreadsheet('Excel');
  if (!names.includes('mimetype') || !names.includes('content.xml')) return undefined;
  return (/\.ods$/i.test(path) ? spreadsheet : document)('OpenDocument');
}
