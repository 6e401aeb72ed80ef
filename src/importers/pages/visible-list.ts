import { sectionOf, type Section } from '../documents/labels.ts';
import { readLines, readSteps } from '../fields/lists.ts';
import type { Draft } from '../finding.ts';
import { childElements, closest, visibleLine, type PageElement } from './page-tree.ts';

const HEADING = /^h[1-6]$/;
const ITEM = /^(?:li|tr)$/;
const SURROUNDINGS = /^(?:nav|header|footer|aside|form)$/;
/** A recipe's list is well within this many elements of its heading, and a page has far fewer headings and lists. */
const REACH = 1500;
const MOST_TRIED = 500;

const AMOUNT_FIRST = /^\p{N}[\p{N}\s.,/–-]{0,12}\p{L}/u;

/**
 * Takes what the markup lacks, or gives as mere keywords, from the lists under plain headings.
 * Released ids were made from this reading, so a better one belongs in `shownRecipe`.
 */
export function withPlainLists(draft: Draft, elements: PageElement[]): Draft {
  const asIs = (text: string): string => text;
  const hasAmounts = draft.lines.some((line) => /\p{N}/u.test(line));
  const shown = hasAmounts ? [] : readLines(shownLines(elements), asIs);
  const lines = shown.length >= draft.lines.length ? shown : draft.lines;
  const heading = elements.find(({ name }) => name === 'h1');
  return {
    ...draft,
    title: draft.title || (heading ? visibleLine(heading) : ''),
    lines: lines.length > 0 ? lines : readLines(firstListOfAmounts(elements), asIs),
    steps: draft.steps.length > 0 ? draft.steps : readSteps(shownSteps(elements), asIs),
  };
}

function shownLines(elements: PageElement[]): string[] {
  const isList = (items: string[]): boolean =>
    items.length > 1 && items.some((item) => AMOUNT_FIRST.test(item));
  return itemsUnder(elements, 'lines', ITEM).find(isList) ?? [];
}

/** A last resort, for a page with no heading over them: its first list in which most items open with an amount. */
function firstListOfAmounts(elements: PageElement[]): string[] {
  const lists = elements
    .filter((element) => element.name === 'ul' && !closest(element, SURROUNDINGS) && !closest(element, ITEM))
    .slice(0, MOST_TRIED)
    .map((list) => childElements(list).map(visibleLine));
  const isLine = (item: string): boolean => AMOUNT_FIRST.test(item) && item.split(' ', 3).length > 2;
  return lists.find((items) => items.length > 3 && items.filter(isLine).length > items.length / 2) ?? [];
}

function shownSteps(elements: PageElement[]): string[] {
  const isMethod = (items: string[]): boolean =>
    items.some((item) => item.length > 20 && /[.!。]$/.test(item));
  return itemsUnder(elements, 'steps', /^(?:li|p)$/).find(isMethod) ?? [];
}

/** The items below each heading that names the section. */
function itemsUnder(elements: PageElement[], section: Section, item: RegExp): string[][] {
  return elements
    .filter((element) => HEADING.test(element.name) && !closest(element, HEADING))
    .slice(0, MOST_TRIED)
    .filter((heading) => sectionOf(visibleLine(heading)) === section && !closest(heading, /^(?:nav|footer)$/))
    .map((heading) => {
      const start = elements.indexOf(heading) + 1;
      const items: string[] = [];
      for (const element of elements.slice(start, start + REACH)) {
        const { name } = element;
        if (SURROUNDINGS.test(name) && items.length > 0) break;
        if (HEADING.test(name) && (name <= heading.name || sectionOf(visibleLine(element)))) break;
        if (item.test(name) && !closest(element, item)) items.push(visibleLine(element));
      }
      return items.filter(Boolean);
    });
}
