import { fold } from '../../domain/fold.ts';
import { factsIn, isFactLabel, sectionOf, servingsIn } from '../documents/labels.ts';
import { hasMeasure, shareMentioned, shareOf } from '../documents/line-looks.ts';
import { readRecord } from '../fields/read-record.ts';
import type { DataRecord } from '../fields/record.ts';
import { asHeading, tidy } from '../fields/text.ts';
import type { Draft } from '../finding.ts';
import { asFact, isMethodText, pageParts, stepsOf, type Part } from './page-parts.ts';
import { pageRows, type Row } from './page-rows.ts';
import { lineage, metaContent, type PageElement } from './page-tree.ts';
import { shownIngredients, type ShownIngredients } from './shown-ingredients.ts';

/** Between a page's title and its site's name. */
const TITLE_SEPARATOR = /\s[-–—|·•»«:/]{1,2}\s|\s?[|｜]\s?/;
/** How many parts from the ingredients the time and the servings may stand. */
const FACT_REACH = 25;
/** No method has more parts. Past them is the rest of a page that nothing divides from it. */
const METHOD_REACH = 200;

/** The place of the method's label: the first below the ingredients, else one above them with steps of its own. */
function methodLabel(parts: Part[], { first }: ShownIngredients): number {
  const below = parts.findIndex(({ section }, at) => at > first && section === 'steps');
  const above = parts.findLastIndex(({ section }, at) => at < first && section === 'steps');
  return below < 0 && above >= 0 && parts.slice(above, first).some(isMethodText) ? above : below;
}

/** The innermost element that holds both. */
function sharedHolder(one: Row, other: Row): PageElement | undefined {
  const around = new Set(lineage(one.parent));
  return lineage(other.parent).find((element) => around.has(element));
}

/** From the method's label, or else from the first sentence below the ingredients, to the end of what holds it. */
function methodOf(parts: Part[], ingredients: ShownIngredients): string[] {
  const { first, last } = ingredients;
  const label = methodLabel(parts, ingredients);
  const isLabelled = label >= 0;
  const start = isLabelled ? label + 1 : parts.findIndex((part, at) => at > first && isMethodText(part));
  const stretch = start < 0 ? [] : parts.slice(start, start <= first ? first : start + METHOD_REACH);
  const opening = stretch.find(({ kind }) => kind === 'list' || kind === 'sentence')?.rows[0];
  if (!opening) return [];
  const anchor = parts[isLabelled ? label : last]!.rows[0]!;
  const holder = sharedHolder(anchor, opening);
  const sectionLevel = (isLabelled && anchor.level) || 2;

  const steps: string[] = [];
  let heading: string[] = [];
  for (const [offset, part] of stretch.entries()) {
    const row = part.rows[0]!;
    const isAmongGroups = start + offset >= first && start + offset <= last;
    const opensSection = part.section === 'aside' || (row.level ?? Infinity) <= sectionLevel;
    if (holder && !lineage(row.parent).includes(holder)) break;
    if (opensSection && !isAmongGroups && steps.length > 0) break;
    // "Step 2" is no heading worth keeping.
    if (part.kind === 'heading') heading = /\d/.test(row.text) ? [] : [asHeading(row.text)];
    const isShortStep = isLabelled && !isAmongGroups && part.kind === 'list' && row.parent === opening.parent;
    if ((isMethodText(part) || isShortStep) && !row.isLink)
      steps.push(...heading.splice(0), ...stepsOf(part));
  }
  return steps;
}

/** The heading that the page's own title repeats, else its last `<h1>` above the recipe, else that title. */
function titleOf(elements: PageElement[], rowsAbove: Row[]): string {
  const written = elements.find(({ name }) => name === 'title')?.children.join('') ?? '';
  const titles = [metaContent(elements, 'og:title') ?? '', written].map(tidy).filter(Boolean);
  const site = fold(metaContent(elements, 'og:site_name') ?? '');
  const headings = rowsAbove.filter(({ level, text }) => level && fold(text) !== site && !sectionOf(text));
  const pieces = (titles[0] ?? '').split(TITLE_SEPARATOR).filter((piece) => fold(piece) !== site);
  const isRepeated = ({ text }: Row): boolean =>
    titles.some((title) => fold(title).includes(fold(text))) &&
    (text.length > (titles[0] ?? '').length / 3 || pieces.some((piece) => fold(piece) === fold(text)));
  const heading =
    headings.findLast(isRepeated) ?? headings.findLast(({ level, isLink }) => level === 1 && !isLink);
  // A linked heading that is only the title's last piece is the site's name.
  const isSiteName = heading?.isLink && pieces.length > 1 && fold(heading.text) === fold(pieces.at(-1)!);
  return (isSiteName ? undefined : heading?.text) ?? (pieces[0] || (headings.at(-1)?.text ?? ''));
}

function factsAround(parts: Part[], { first, last }: ShownIngredients): DataRecord {
  const near = parts.slice(Math.max(0, first - FACT_REACH), last + FACT_REACH);
  const facts: DataRecord = Object.create(null) as DataRecord;
  for (const [at, { kind, section, rows }] of near.entries()) {
    const { text } = rows[0]!;
    if (section === 'lines' || near[at + 1] === parts[first]) facts.servings ??= servingsIn(text);
    if (kind !== 'fact') continue;
    const line = isFactLabel(text) ? `${asHeading(text)} ${near[at + 1]?.rows[0]!.text ?? ''}` : asFact(text);
    for (const [label, value] of Object.entries(factsIn({ kind: 'text', text: line }) ?? {}))
      if (/^\D{0,12}\d/.test(String(value)) && label !== 'url') facts[label] ??= value;
  }
  return facts;
}

function isUsedBy(steps: string[], lines: string[]): boolean {
  const sentences = steps.flatMap((step) => step.split(/[.!] |。(?=.)/));
  const measured = lines.length > 4 ? shareOf(lines, hasMeasure) : 0;
  const isMentioned = shareMentioned(lines, steps) >= 0.25;
  if (sentences.length > 1) return measured >= 0.25 || isMentioned;
  return sentences.length === 1 && measured >= (isMentioned ? 0.25 : 0.7);
}

/** The recipe that a reader would see on a page. It has no lines if the page shows none. */
export function shownRecipe(elements: PageElement[], reachesIntoMethod: boolean): Draft {
  const parts = pageParts(pageRows(elements));
  const ingredients = shownIngredients(parts, reachesIntoMethod);
  const rowsAbove = parts.slice(0, ingredients?.first).flatMap(({ rows }) => rows);
  const steps = ingredients ? methodOf(parts, ingredients) : [];
  // A shop's contents and a table of weights have amounts too, but no method that uses them.
  const isRecipe = ingredients && (ingredients.isAnnounced || isUsedBy(steps, ingredients.lines));
  const record = {
    ...(ingredients && factsAround(parts, ingredients)),
    name: titleOf(elements, rowsAbove),
    recipeIngredient: isRecipe ? ingredients.lines : [],
    recipeInstructions: isRecipe ? steps : [],
    image: metaContent(elements, 'og:image'),
  };
  return readRecord(record, { decode: (text) => text });
}
