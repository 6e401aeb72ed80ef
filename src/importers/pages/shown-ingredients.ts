import { hasMeasure, hasQuantity, namesFood, shareOf } from '../documents/line-looks.ts';
import { amongLines } from '../fields/among-lines.ts';
import { asHeading, withoutBullet } from '../fields/text.ts';
import { isAnnounced, isPossibleGroup, labelAbove, namedAs, scoreOf, WIDEST_GAP } from './list-score.ts';
import { isMethodText, textsOf, type Part } from './page-parts.ts';
import { lineage, type PageElement } from './page-tree.ts';

export interface ShownIngredients {
  /** With the headings of their groups. */
  lines: string[];
  /** Where the first and the last group are among the page's parts. */
  first: number;
  last: number;
  /** A label or a class says that they are ingredients. */
  isAnnounced: boolean;
}

const WIDEST_GAP_IN_METHOD = 30;
const MOST_GROUPS = 40;
const UNIT_SYSTEM = /metri|imperial|customary|\bu\.?s\b|\bcups\b|\bgrams\b|shopping/i;

function lookOf({ rows: [row] }: Part): string {
  return row!.element?.name ?? 'p';
}

function hasTypedBullets({ rows }: Part): boolean {
  return rows.every(({ text }) => withoutBullet(text) !== text);
}

function holder({ rows: [row] }: Part): PageElement {
  return row!.parent;
}

/** How many elements up from `one` it takes to hold `other` too. */
function distance(one: Part, other: Part): number {
  const shared = new Set(lineage(holder(other)));
  return lineage(holder(one)).findIndex((element) => shared.has(element));
}

/** A short plain line above a list names it, as "Dough" does. */
function headsNextList(part: Part, next: Part | undefined): boolean {
  if (part.kind !== 'list' || part.rows.length > 1 || next?.kind !== 'list') return false;
  return (
    lookOf(part) !== 'li' &&
    !hasQuantity(part.rows[0]!.text) &&
    next.rows.length + Number(lookOf(next) === 'li') > 1
  );
}

/** Whether a list belongs with the surest. `isUnbroken`: no sentence and no other section stands between them. */
function isFurtherGroup(parts: Part[], at: number, seed: number, isUnbroken: boolean): boolean {
  const [part, surest] = [parts[at]!, parts[seed]!];
  const [label, name] = [labelAbove(parts, at), namedAs(part)];
  if (!isPossibleGroup(part) || label === 'aside' || (name === 'other' && namedAs(surest) !== 'other'))
    return false;
  const texts = textsOf(part);
  const isAlike = lookOf(part) === lookOf(surest);
  const apart = Math.max(distance(surest, part), distance(part, surest));
  const isMeasured = shareOf(texts, hasQuantity) >= 0.5 && texts.some(hasMeasure);
  const isListed = texts.length > 1 || lookOf(part) === 'li';
  if (isMeasured && apart <= 4 && (isUnbroken || (isAlike && isListed))) return true;
  const isShort = texts.every((text) => /\p{L}/u.test(text) && text.split(' ').length <= 10);
  // Bullets that were typed are the writer's own mark of an ingredient.
  if (hasTypedBullets(part) && hasTypedBullets(surest) && apart <= 4 && (isShort || isMeasured)) return true;
  if (!isUnbroken || !isAlike || apart > (name === 'ingredients' ? 5 : 3)) return false;
  if (texts.some(hasMeasure) || shareOf(texts, hasQuantity) >= 0.5) return true;
  const isInSection = at > seed ? label !== 'steps' : label === 'lines';
  return isInSection && (isShort || shareOf(texts, namesFood) >= 0.5);
}

function breaksGroups(part: Part, step: 1 | -1): boolean {
  if (part.kind === 'label') return part.section !== 'lines' || step === -1;
  return isMethodText(part);
}

/** The places of the further groups on one side of the surest, nearest first. */
function groupsBeside(parts: Part[], seed: number, step: 1 | -1, reachesIntoMethod: boolean): number[] {
  const widestGap = reachesIntoMethod ? WIDEST_GAP_IN_METHOD : WIDEST_GAP;
  const found: number[] = [];
  let isUnbroken = true;
  for (let at = seed + step; parts[at] && Math.abs(at - (found.at(-1) ?? seed)) <= widestGap; at += step) {
    const part = parts[at]!;
    const isPageTitle = part.kind === 'heading' && part.rows[0]!.level === 1;
    const isOtherSection = part.section === 'steps' || part.section === 'aside';
    if (isPageTitle || (isOtherSection && !reachesIntoMethod) || found.length === MOST_GROUPS) break;
    if (
      part.kind === 'list' &&
      !headsNextList(part, parts[at + 1]) &&
      isFurtherGroup(parts, at, seed, isUnbroken)
    ) {
      found.push(at);
      isUnbroken = true;
    } else if (breaksGroups(part, step)) isUnbroken = false;
  }
  return found;
}

/** Without the groups that say an earlier one again, in other units or for another width of screen. */
function withoutRepeats(parts: Part[], places: number[]): number[] {
  const lines: string[] = [];
  const headings = new Set<string | undefined>([undefined]);
  return places.filter((at) => {
    const texts = textsOf(parts[at]!);
    const heading = headingAbove(parts, at);
    // A topping of butter and sugar repeats the cake's foods, under a name of its own.
    const hasOwnName = !headings.has(heading) && !UNIT_SYSTEM.test(heading ?? '');
    const isLone = heading === undefined && texts.length < 3 && !texts.some((text) => lines.includes(text));
    if (!hasOwnName && !isLone && lines.length > 0 && shareOf(texts, amongLines(lines)) >= 0.8) return false;
    headings.add(heading);
    lines.push(...texts);
    return true;
  });
}

function headingAbove(parts: Part[], at: number): string | undefined {
  const above = parts[at - 1];
  if (!above) return undefined;
  const { text, level } = above.rows[0]!;
  const isHeading = above.kind === 'heading' ? level !== 1 : headsNextList(above, parts[at]);
  return isHeading ? text : undefined;
}

/**
 * The ingredients that a page shows: its surest list, and the groups around it. With `reachesIntoMethod`, also those
 * that stand between the steps, each above the part of the method that uses it.
 */
export function shownIngredients(parts: Part[], reachesIntoMethod: boolean): ShownIngredients | undefined {
  const scores = parts.map((_, at) => scoreOf(parts, at));
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  if (best === 0) return undefined;
  // Of two lists that are about as sure, the first is the page's own, and the other its twin in other units.
  const seed = scores.findIndex((score) => score >= best * 0.7);
  const places = withoutRepeats(parts, [
    ...groupsBeside(parts, seed, -1, reachesIntoMethod).reverse(),
    seed,
    ...groupsBeside(parts, seed, 1, reachesIntoMethod),
  ]);
  const lines = places.flatMap((at) => {
    const heading = places.length > 1 ? headingAbove(parts, at) : undefined;
    return [...(heading ? [asHeading(heading)] : []), ...textsOf(parts[at]!)];
  });
  return {
    lines,
    first: places[0]!,
    last: places.at(-1)!,
    isAnnounced: places.some((at) => isAnnounced(parts, at)),
  };
}
