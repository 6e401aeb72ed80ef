import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { bytesOf, importSample, outcomeOf } from './testing/import-sample.ts';

const raw = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));
const zipOf = (...names: string[]): Uint8Array =>
  zipSync(Object.fromEntries(names.map((name) => [name, bytesOf('<doc/>')])));
const PDF = raw('%PDF-1.4\n%\xe2\xe3\xcf\xd3\n1 0 obj\n');
const OLD_OFFICE = raw('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0\0\0');
const JPEG = raw('\xff\xd8\xff\xe0\0\x10JFIF\0');

describe('a file that is not read', () => {
  it.each([
    ['soup', 'document', 'PDF', PDF],
    ['soup.pdf.gz', 'document', 'PDF', gzipSync(PDF)],
    ['soup.rtf', 'document', 'RTF', raw('{\\rtf1\\ansi Soup}')],
    ['soup.docx', 'document', 'Word', zipOf('[Content_Types].xml', 'word/document.xml')],
    ['SOUP.DOC', 'document', 'Word', OLD_OFFICE],
    ['soup.odt', 'document', 'OpenDocument', zipOf('mimetype', 'content.xml')],
    ['all.xlsb', 'spreadsheet', 'Excel', zipOf('xl/workbook.bin')],
    ['all.xls', 'spreadsheet', 'Excel', OLD_OFFICE],
    ['all.ods', 'spreadsheet', 'OpenDocument', zipOf('mimetype', 'content.xml')],
  ])('%s is named as a %s in %s', (path, code, format, bytes) => {
    expect(importSample(bytes, path).problems).toEqual([{ path, code, values: { format } }]);
  });

  it.each<[string, Uint8Array, string?]>([
    ['PNG', raw('\x89PNG\r\n\x1a\n')],
    ['JPEG', JPEG],
    ['GIF', raw('GIF89a\x01\0')],
    ['TIFF', raw('II*\0\x08\0\0\0')],
    ['BMP', raw('BM\x3a\x01\0\0\0\0\0\0')],
    ['WebP', raw('RIFF\n\0\0\0WEBPVP8 ')],
    ['HEIC', raw('\0\0\0\x18ftypheic')],
    ['SVG', raw('<svg width="1"></svg>'), 'soup.svg'],
  ])('is named as a picture for %s', (_, bytes, path) => {
    expect(outcomeOf(bytes, path)).toEqual(['picture']);
  });

  it('is reported from an archive only if it was meant as a recipe', () => {
    const toast = bytesOf({ name: 'Toast', ingredients: ['bread'] });
    const zip = zipSync({
      'a.json': toast,
      'b.pdf': PDF,
      'c.jpg': JPEG,
      thumbnail: JPEG,
      'licence.pdf': PDF,
    });
    expect(outcomeOf(zip)).toEqual(['Toast', 'document']);
  });

  it('is not mistaken for text that starts with the same letters', () => {
    expect(outcomeOf('BMT sandwich\n2 slices bread\n50 g salami')).toEqual(['BMT sandwich']);
  });
});

describe('a web address', () => {
  it.each([
    'https://example.org/soup',
    ' HTTP://example.org/soup?a=1,2#top \n',
    'www.example.org',
    'example.co.uk/recipes/soup',
    'https://example.org/a\n\nhttps://example.org/b\nhttps://example.org/c',
  ])('is named when %j is all that was pasted', (text) => {
    expect(outcomeOf(text, 'pasted.txt')).toEqual(['web-address']);
  });

  it('may stand above a recipe', () => {
    expect(outcomeOf('https://example.org/toast\nToast\n2 slices bread', 'pasted.txt')).toEqual(['Toast']);
  });
});
