import { hasMeasure, hasQuantity, namesFood, shareOf } from '../documents/line-looks.ts';
import { amongLines } from '../fields/among-lines.ts';
import type { Draft } from '../finding.ts';
import { replacing } from '../identity/content-id.ts';
import type { PageElement } from './page-tree.ts';
import { shownRecipe } from './shown-recipe.ts';
import { withPlainLists } from './visible-list.ts';

function withoutHeadings(lines: string[]): string[] {
  return lines.filter((line) => !line.endsWith(':'));
}

/** The markup's lines, unless the page shows those same lines and further ingredients. */
function fullerLines(marked: string[], shown: string[]): string[] {
  const [markedFoods, shownFoods] = [withoutHeadings(marked), withoutHeadings(shown)];
  if (markedFoods.length === 0) return shown.length > 0 ? shown : marked;
  const isShown = amongLines(shownFoods);
  if (shownFoods.length <= markedFoods.length || shareOf(markedFoods, isShown) < 0.7) return marked;
  const isMarked = amongLines(markedFoods);
  const further = shownFoods.filter((line) => !isMarked(line));
  // A line with no amount just above a marked one may be a heading, which markup rightly leaves out.
  const unmeasured = shownFoods.filter(
    (line, at) => !isMarked(line) && line.split(' ').length <= 6 && !hasQuantity(shownFoods[at + 1] ?? ''),
  );
  // A few counted things that are no known food are tins and sieves.
  const likely = new Set([...further.filter(hasQuantity), ...unmeasured]);
  if (!further.some(hasMeasure) && ![...likely].some(namesFood) && likely.size < 3) return marked;
  return markedFoods.every(isShown) ? shown : [...marked, ...further];
}

/** Takes from the visible page what the markup of its only recipe lacks. */
export function completedFromPage(marked: Draft, elements: PageElement[]): Draft {
  const plain = withPlainLists(marked, elements);
  const shown = shownRecipe(elements, marked.lines.length === 0);
  const isListedByPage = plain.lines !== marked.lines && marked.lines.length === 0;
  const isAsFull = withoutHeadings(shown.lines).length >= withoutHeadings(plain.lines).length;
  return replacing(plain, {
    ...plain,
    title: marked.title || shown.title,
    lines: isListedByPage && isAsFull ? shown.lines : fullerLines(plain.lines, shown.lines),
    steps: plain.steps.length > 0 ? plain.steps : shown.steps,
  });
}
