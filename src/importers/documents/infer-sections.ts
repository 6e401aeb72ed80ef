import { withDecimals } from '../fields/numbers.ts';
import { IMPLIED_LEVEL, type Block } from './block.ts';
import { factsIn, mentionedSection, sectionOf } from './labels.ts';
import { hasMeasure, namesFood, shareMentioned, shareOf } from './line-looks.ts';

const MEASURE =
  /^[~≈]?\d|^(?:an?|half an?) (?:pinch|handful|dash|knob|bunch|splash|few)\b|\d ?(?:k?g|ml|tbsp|tsp|cups?|個|本|枚|克)$|[大小]さじ|少々|適量/;
const COOKING_VERB =
  /^(?:add|bake|beat|blend|boil|bring|chop|combine|cook|cut|fry|heat|melt|mix|place|pour|preheat|put|serve|simmer|stir|toss|whisk) (?!of\b)/i;

function hasAmount(block: Block): boolean {
  return block.kind !== 'heading' && MEASURE.test(withDecimals(block.text));
}

export function opensWithCookingVerb(text: string): boolean {
  return COOKING_VERB.test(text);
}

/** Whether a line reads as a sentence, which ingredients do not. */
export function isProse(block: Block): boolean {
  const { kind, text } = block;
  if (kind === 'heading') return false;
  const words = text.split(' ', 30).length;
  if (hasAmount(block)) return words > 24 || text.endsWith('。');
  if (/[。！]$/.test(text) || COOKING_VERB.test(text)) return true;
  if (/, (?:to taste|optional|for \p{L}+)\.?$/u.test(text)) return false;
  return words > 11 || (/[.!?؟]$/.test(text) && (words > 3 || /^\p{Lu}/u.test(text)));
}

function named(text: string): Block {
  return { kind: 'heading', level: IMPLIED_LEVEL, text };
}

/**
 * Adds the "Ingredients" and "Method" headings that a recipe leaves out. The blocks come after its title.
 * Unless `isTrusted`, a list counts as ingredients only if it evidently is, or any note would pass for a recipe.
 */
export function withSectionHeadings(blocks: Block[], isTrusted: boolean): Block[] {
  const opens = (block: Block, section: string): boolean =>
    block.kind === 'heading' && (sectionOf(block.text) ?? mentionedSection(block.text)) === section;
  const method = blocks.findIndex((block) => opens(block, 'steps'));
  const heading = blocks.findIndex((block) => opens(block, 'lines'));
  if (heading >= 0 && method >= 0) return blocks;

  const start =
    heading >= 0 ? heading + 1 : listStartPastAsides(method >= 0 ? blocks.slice(0, method) : blocks);
  if (start < 0) return blocks;
  const end = method >= 0 ? method : listEnd(blocks, start);
  const list = blocks.slice(start, end);
  const isEvident = isEvidentList(list, blocks.slice(end));
  const isPlausible = isTrusted && (list.length > 1 || list.some(hasAmount));
  if (heading < 0 && method < 0 && !isEvident && !isPlausible) return blocks;
  return [
    ...blocks.slice(0, start),
    ...(heading < 0 ? [named('Ingredients')] : []),
    ...list,
    ...(method < 0 ? [named('Method')] : []),
    ...blocks.slice(end),
  ];
}

/** By its amounts or, where it has none, by a method that goes on to use its items. */
function isEvidentList(list: Block[], below: Block[]): boolean {
  const amounts = list.filter((block) => hasAmount(block) || hasMeasure(block.text));
  if (amounts.length >= Math.max(1, list.length / 4) && list.length > 1) return true;
  const items = list.filter(({ kind }) => kind === 'bullet').map(({ text }) => text);
  const isShort = items.length > 2 && items.every((item) => item.split(' ').length <= 6);
  const method = below.filter(isProse).map(({ text }) => text);
  const mentioned = isShort ? shareMentioned(items, method) : 0;
  return mentioned >= 0.5 || (mentioned > 0 && shareOf(items, namesFood) >= 0.8);
}

/** A list of equipment can come first. */
function listStartPastAsides(blocks: Block[]): number {
  const start = listStart(blocks);
  const isHeading = ({ kind }: Block): boolean => kind === 'heading';
  const first = blocks.findIndex(isHeading);
  if (start < 0 || first < 0 || sectionOf(blocks[first]!.text) !== 'aside') return start;
  const isListedAbove = blocks.slice(0, first).some((block) => block.kind === 'bullet' || hasAmount(block));
  const next = blocks.findIndex((block, at) => at > first && isHeading(block));
  const later = next < 0 || isListedAbove ? -1 : listStart(blocks.slice(next));
  return later < 0 ? start : next + later;
}

function listStart(blocks: Block[]): number {
  const isItem = (block: Block): boolean =>
    block.kind !== 'heading' && (block.kind === 'bullet' || !isProse(block)) && !factsIn(block);
  // Where the amounts are in a bulleted list, the short lines above it are tags and the like.
  const firstBullet = blocks.findIndex((block) => block.kind === 'bullet' && isItem(block));
  const isBulleted =
    firstBullet >= 0 &&
    !blocks.slice(0, firstBullet).some((block) => isItem(block) && hasAmount(block)) &&
    (hasAmount(blocks[firstBullet]!) || hasMeasure(blocks[firstBullet]!.text));
  const start = isBulleted
    ? firstBullet
    : blocks.findIndex((block, at) => {
        const next = blocks[at + 1];
        // A short line that stands apart from the list is a subtitle.
        const standsApart = block.kind === 'text' && next && !next.isAdjacent && blocks[at + 2]?.isAdjacent;
        return isItem(block) && (hasAmount(block) || !standsApart);
      });
  return blocks[start - 1]?.kind === 'heading' ? start - 1 : start;
}

function listEnd(blocks: Block[], start: number): number {
  const style = blocks.slice(start).find(({ kind }) => kind !== 'heading')?.kind;
  let end = blocks.findIndex((block, at) => {
    if (at <= start || factsIn(block)) return false;
    if (block.kind === 'heading') return sectionOf(block.text) === 'aside';
    if (block.kind === style && style !== 'text') return !block.isAdjacent && isProse(block);
    return block.kind === 'numbered' || isProse(block) || (style !== 'text' && !hasAmount(block));
  });
  if (end < 0) return blocks.length;
  while (end > start + 1 && blocks[end - 1]?.kind === 'heading') end--;
  return end;
}
