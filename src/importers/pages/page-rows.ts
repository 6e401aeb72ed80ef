import { mentionedSection, sectionOf } from '../documents/labels.ts';
import { hasQuantity, isBareAmount } from '../documents/line-looks.ts';
import { BLOCK_TAGS } from '../fields/html-text.ts';
import { tidy } from '../fields/text.ts';
import { isBlock, isBold, isContent, keepsLineBreaks } from './element-looks.ts';
import type { PageElement } from './page-tree.ts';

/** A line of a page as a reader sees it. */
export interface Row {
  text: string;
  /** The outermost element that holds this row alone. Absent for one of several lines between `<br>`s. */
  element?: PageElement;
  /** What holds it and the rows beside it. */
  parent: PageElement;
  /** Of a heading element: 1 to 6. */
  level?: number;
  isBold: boolean;
  /** Some of it is. */
  hasBold: boolean;
  isLink: boolean;
  /** Made of an amount and a name that the layout keeps apart. */
  isJoined?: boolean;
}

/** Text as it comes, with what it is inside of. */
interface Piece {
  text: string;
  isBold: boolean;
  isLink: boolean;
}
type Inside = Omit<Piece, 'text'>;

/** Marks a gap that the text owes to a style sheet. */
const GAP = '\0';
const MOST_CELLS = 5;
const LONGEST_JOINED = 300;

/** `<span class=amount>2</span><span class=name>leeks</span>` is drawn with a gap. `before` is the line so far. */
function hasStyledGap(left: PageElement | string | undefined, right: PageElement, before: Piece[]): boolean {
  const start = before
    .slice(-MOST_CELLS)
    .map(({ text }) => text)
    .join('')
    .replaceAll(GAP, ' ');
  if (right.name === 'sup') return /\d$/.test(start);
  if (typeof left !== 'object' || right.name === 'sub') return false;
  return (
    left.attributes.class !== right.attributes.class || left.name !== right.name || isBareAmount(start.trim())
  );
}

function rowOf(pieces: Piece[], parent: PageElement): Row[] {
  const written = pieces.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  if (written.length === 0) return [];
  const text = tidy(
    pieces
      .map((piece) => piece.text)
      .join('')
      .replace(/\0(?=\s*[,.;:)])|(?<=\()\0/g, '')
      .replaceAll(GAP, ' '),
  );
  return [
    {
      text,
      parent,
      isBold: written.every(({ isBold }) => isBold),
      hasBold: written.some(({ isBold }) => isBold),
      isLink: written.every(({ isLink }) => isLink),
    },
  ];
}

function joined(rows: Row[], element: PageElement): Row {
  return {
    text: rows
      .map(({ text }) => text)
      .join(' ')
      .replace(/ (?=,)/g, ''),
    element,
    parent: element.parent ?? element,
    isBold: rows.every(({ isBold }) => isBold),
    hasBold: rows.some(({ hasBold }) => hasBold),
    isLink: rows.every(({ isLink }) => isLink),
    isJoined: true,
  };
}

function couldBeOneLine(rows: Row[]): boolean {
  if (rows.length > MOST_CELLS) return false;
  const length = rows.reduce((sum, { text }) => sum + text.length, 0);
  const wholeLines = rows.filter(
    ({ text }) => hasQuantity(text) && !isBareAmount(text) && !/^\(|^or /.test(text),
  );
  const isNested = rows.some(
    ({ element, text }) => /^(?:li|tr)$/.test(element?.name ?? '') || sectionOf(text),
  );
  return length <= LONGEST_JOINED && wholeLines.length < 2 && !isNested;
}

function isOneLine(rows: Row[], { name }: PageElement): boolean {
  if (!couldBeOneLine(rows)) return false;
  if (name === 'li' || name === 'tr') return true;
  const amounts = rows.filter(({ text }) => isBareAmount(text));
  return (
    amounts.length === 1 &&
    !rows.some(({ isJoined }) => isJoined) &&
    [rows[0], rows.at(-1)].includes(amounts[0])
  );
}

/** "a few | basil leaves" has no number, and is one line because the rows beside it are. */
function joinedLikeTheirSiblings(groups: [PageElement | undefined, Row[]][]): Row[] {
  const lookOf = (element?: PageElement): string => `${element?.name} ${element?.attributes.class}`;
  const looks = new Set(
    groups.filter(([, rows]) => rows.length === 1 && rows[0]!.isJoined).map(([child]) => lookOf(child)),
  );
  return groups.flatMap(([child, rows]) => {
    const isAlike =
      child && rows.length > 1 && looks.has(lookOf(child)) && !rows.some(({ isJoined }) => isJoined);
    return isAlike && couldBeOneLine(rows) ? [joined(rows, child)] : rows;
  });
}

/** `done` has the rows of the blocks within `block`, and `styles` what each element that is content is inside of. */
function rowsInside(
  block: PageElement,
  styles: Map<PageElement, Inside>,
  done: Map<PageElement, Row[]>,
): Row[] {
  const groups: [PageElement | undefined, Row[]][] = [];
  let pieces: Piece[] = [];
  const endLine = (): void => {
    if (pieces.length > 0) groups.push([undefined, rowOf(pieces, block)]);
    pieces = [];
  };
  const read = (element: PageElement): void => {
    const inside = styles.get(element)!;
    for (const [at, child] of element.children.entries()) {
      if (typeof child === 'string') {
        for (const [number, text] of (keepsLineBreaks(element) ? child.split('\n') : [child]).entries()) {
          if (number > 0) endLine();
          pieces.push({ ...inside, text });
        }
      } else if (done.has(child)) {
        const rows = done.get(child)!;
        if (rows.length > 0 || BLOCK_TAGS.has(child.name)) endLine();
        groups.push([child, rows]);
        done.delete(child);
      } else if (styles.has(child)) {
        if (hasStyledGap(element.children[at - 1], child, pieces)) pieces.push({ ...inside, text: GAP });
        read(child);
      }
    }
  };
  read(block);
  endLine();
  return groups.length === 1 ? groups[0]![1] : joinedLikeTheirSiblings(groups);
}

/** A button is a control, unless it opens a section or is the row itself. */
function isControl(rows: Row[], { name }: PageElement): boolean {
  const saysSomething = ({ text }: Row): boolean =>
    (mentionedSection(text) ?? sectionOf(text)) !== undefined || (hasQuantity(text) && text.length > 6);
  return name === 'button' && !rows.some(saysSomething);
}

/** What a block makes of the rows inside it. */
function asBlock(rows: Row[], block: PageElement): Row[] {
  const [only] = rows;
  if (!only || isControl(rows, block)) return [];
  if (rows.length > 1) return isOneLine(rows, block) ? [joined(rows, block)] : rows;
  // A list of one item is still a list.
  if (/^(?:li|tr)$/.test(only.element?.name ?? '')) return rows;
  const level = /^h[1-6]$/.test(block.name) ? Number(block.name[1]) : only.level;
  return [{ ...only, element: block, parent: block.parent ?? block, level }];
}

/** The lines of a page from top to bottom, without its menus and comments. */
export function pageRows(elements: PageElement[]): Row[] {
  const page: PageElement = {
    name: 'html',
    attributes: {},
    children: elements.filter(({ parent }) => !parent),
  };
  const styles = new Map<PageElement, Inside>([[page, { isBold: false, isLink: false }]]);
  for (const element of elements) {
    const outer = styles.get(element.parent ?? page);
    if (outer && isContent(element))
      styles.set(element, {
        isBold: outer.isBold || isBold(element),
        isLink: outer.isLink || element.name === 'a',
      });
  }
  // Inner blocks first, in a loop: unclosed tags make pages too deep to recurse through.
  const done = new Map<PageElement, Row[]>();
  for (const block of [...styles.keys()].filter(isBlock).reverse())
    done.set(block, asBlock(rowsInside(block, styles, done), block));
  return done.get(page)!;
}
