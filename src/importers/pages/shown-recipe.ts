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

/** From the method's label, or else from the first sentence below the ingredients, to the end of what holds it. */
function methodOf(parts: Part[], { first, last }: ShownIngredients): string[] {
  const labelled = parts.findIndex((part, at) => at > first && part.section === 'steps');
  const start = parts.findIndex((part, at) =>
    labelled >= 0 ? at > labelled && part.kind !== 'fact' : at > first && isMethodText(part),
  );
  if (start < 0) return [];
  const opening = parts.slice(start).find(({ kind }) => kind === 'list' || kind === 'sentence')?.rows[0];
  const anchor = parts[labelled >= 0 ? labelled : last]!.rows[0]!;
  const around = new Set(lineage(anchor.parent));
  const scope = opening && lineage(opening.parent).find((element) => around.has(element));
  const level = labelled >= 0 ? anchor.level : undefined;

  const steps: string[] = [];
  let heading: string | undefined;
  for (const [offset, part] of parts.slice(start).entries()) {
    const row = part.rows[0]!;
    const isPastGroups = start + offset > last;
    const isOutside = scope !== undefined && !lineage(row.parent).includes(scope);
    const isNextSection =
      part.section === 'aside' || (part.kind === 'heading' && (row.level ?? 7) <= (level ?? 2));
    if (isOutside || (isNextSection && isPastGroups && steps.length > 0)) break;
    if (part.kind === 'heading') heading = asHeading(row.text);
    const isShortStep =
      labelled >= 0 &&
      isPastGroups &&
      part.kind === 'list' &&
      (steps.length === 0 || row.parent === opening?.parent);
    if ((isMethodText(part) || isShortStep) && !row.isLink) {
      steps.push(...(heading && !/\d:$/.test(heading) ? [heading] : []), ...stepsOf(part));
      heading = undefined;
    }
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
  return (
    shareMentioned(lines, steps) >= 0.25 ||
    (steps.length > 0 && lines.length > 4 && shareOf(lines, hasMeasure) >= 0.25)
  );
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
