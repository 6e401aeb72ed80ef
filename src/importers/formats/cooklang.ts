import { parseCooklang, type Component, type Paragraph } from '../cooklang/parse-cooklang.ts';
import { fileTitle } from '../documents/file-title.ts';
import { withoutMarkdown } from '../documents/markdown-blocks.ts';
import { readRecord } from '../fields/read-record.ts';
import { isRecord, type DataRecord } from '../fields/record.ts';
import { asHeading } from '../fields/text.ts';
import { filledFrom, type Draft } from '../finding.ts';

const MARKUP = /(?<!\w)@[^\s@{}][^\n@{}]{0,100}\{[^\n{}]{0,100}\}|~\{\d[^\n{}]{0,20}%/;

export function isCooklang(text: string, path: string): boolean {
  return MARKUP.test(text) || (/@\S/.test(text) && (/\.cook$/i.test(path) || /^>> ?\w[^\n:]*:/m.test(text)));
}

export function readCooklang(text: string, path: string): Draft {
  const { metadata, paragraphs } = parseCooklang(text);
  const written = readRecord({
    title: fileTitle(path),
    description: paragraphs.flatMap((part) => (part.kind === 'note' ? part.text : [])).join(' '),
    ingredients: underSections(paragraphs, (parts) => parts.filter(isListed).map(lineOf)),
    steps: underSections(paragraphs, (parts) => [withoutMarkdown(parts.map(wordingOf).join(''))]),
  });
  const fixed = paragraphs
    .flatMap((part) => (part.kind === 'step' ? part.parts : []))
    .filter(isListed)
    .filter(({ quantity }) => quantity.startsWith('='));
  const fixedLines = fixed.length > 0 ? readRecord({ ingredients: fixed.map(lineOf) }).lines : undefined;
  return filledFrom({ ...readRecord(flattened(metadata)), lines: [], steps: [] }, { ...written, fixedLines });
}

/** `time: { prep: … }` is another way to write `time.prep`. */
function flattened(metadata: DataRecord): DataRecord {
  const nested = Object.entries(metadata).flatMap(([key, value]) =>
    isRecord(value) ? Object.entries(value).map(([inner, part]) => [`${key}.${inner}`, part] as const) : [],
  );
  return { ...metadata, ...Object.fromEntries(nested) };
}

/** What `read` finds in each step, under the name of each section in which it finds anything. */
function underSections(paragraphs: Paragraph[], read: (parts: (string | Component)[]) => string[]): string[] {
  let heading: string[] = [];
  return paragraphs.flatMap((paragraph) => {
    if (paragraph.kind === 'section') heading = paragraph.text ? [asHeading(paragraph.text)] : [];
    const texts = paragraph.kind === 'step' ? read(paragraph.parts) : [];
    return texts.length > 0 ? [...heading.splice(0), ...texts] : [];
  });
}

/** A second mention adds nothing without an amount, and `&(1)` names the outcome of an earlier step. */
function isListed(part: string | Component): part is Component {
  if (typeof part === 'string' || part.kind !== 'ingredient' || part.modifiers.includes('(')) return false;
  return !part.modifiers.includes('&') || part.quantity !== '';
}

/** `name|alias` is listed by its name and read by its alias. Another recipe is named by its path. */
function namesOf({ name }: Component): string[] {
  return name.replace(/^\.{1,2}\/(?:.*\/)?/, '').split('|');
}

/** Scaling marks go, and of the amounts for several numbers of servings the first stays. */
function amountOf({ quantity, unit }: Component): string {
  return `${quantity.replace(/^=|\*$|\|.*/g, '')} ${unit}`.trim();
}

function lineOf(part: Component): string {
  const amount = amountOf(part);
  const [name] = namesOf(part);
  const isRemark = /^(?:to|as|for) /.test(amount);
  const remarks = [isRemark && amount, part.note, part.modifiers.includes('?') && 'optional'];
  return [isRemark ? name : `${amount} ${name}`, ...remarks].filter(Boolean).join(', ');
}

function wordingOf(part: string | Component): string {
  if (typeof part === 'string') return part;
  if (part.kind === 'timer') return amountOf(part) || part.name;
  return `${namesOf(part).at(-1)}${part.note && ` (${part.note})`}`;
}
