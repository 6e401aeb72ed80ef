import { mentionedSection, sectionOf } from '../documents/labels.ts';
import { hasQuantity, isBareAmount } from '../documents/line-looks.ts';
import { BLOCK_TAGS, UNSEEN_TAGS } from '../fields/html-text.ts';
import { tidy } from '../fields/text.ts';
import { descendants, type PageElement } from './page-tree.ts';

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

const BLOCK =
  /^(?:html|body|form|fieldset|legend|details|summary|caption|center|tbody|thead|td|th|button|.+-.+)$/;
const STYLED_AS_BLOCK = /(?:^| )(?:d-)?block |display: ?block/;
const NOT_CONTENT = /^(?:head|title|nav|footer|select|textarea|dialog)$/;
const NOT_CONTENT_NAME =
  /(?:^|\s)(?:comments?(?:[-_](?:area|list|section|wrap\w*))?|commentlist|sr-only|screen-reader-text|visually-?hidden|mw-editsection|tooltip|sharedaddy|jp-relatedposts)(?:\s|$)/i;
/** Far more than a page has above its recipe, and few enough to compare with each other. */
const MOST_ROWS = 4000;
const MOST_CELLS = 5;
const LONGEST_JOINED = 300;

function isShown({ name, attributes }: PageElement): boolean {
  if (UNSEEN_TAGS.has(name) || NOT_CONTENT.test(name)) return false;
  return name === 'body' || !NOT_CONTENT_NAME.test(`${attributes.class ?? ''} ${attributes.id ?? ''}`);
}

function isBlock(element: PageElement): boolean {
  const { name, attributes } = element;
  if (name === 'label') return descendants(element).some((inner) => inner.attributes.type === 'checkbox');
  return (
    BLOCK_TAGS.has(name) ||
    BLOCK.test(name) ||
    STYLED_AS_BLOCK.test(`${attributes.class} ${attributes.style}`)
  );
}

function isBold({ name, attributes }: PageElement): boolean {
  return (
    /^(?:b|strong|u|th)$/.test(name) ||
    /bold|font-weight: ?[6-9]00/.test(`${attributes.class} ${attributes.style}`)
  );
}

function keepsLineBreaks({ name, attributes }: PageElement): boolean {
  return name === 'pre' || /pre-(?:line|wrap)/.test(`${attributes.class} ${attributes.style}`);
}

/** `<span class=amount>2</span><span class=name>leeks</span>` owes its gap to a style sheet. */
function hasStyledGap(left: PageElement | string | undefined, right: PageElement, before: string): boolean {
  if (typeof left !== 'object' || /^su[bp]$/.test(right.name)) return false;
  return (
    left.attributes.class !== right.attributes.class || left.name !== right.name || /\p{N}$/u.test(before)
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
      .replaceAll('\0', ' '),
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

function rowsInside(block: PageElement, outer: Inside): Row[] {
  const groups: [PageElement | undefined, Row[]][] = [];
  let pieces: Piece[] = [];
  const endLine = (): void => {
    if (pieces.length > 0) groups.push([undefined, rowOf(pieces, block)]);
    pieces = [];
  };
  const read = (element: PageElement, inside: Inside): void => {
    const { children } = element;
    for (const [at, child] of children.entries()) {
      if (typeof child === 'string') {
        for (const [number, text] of (keepsLineBreaks(element) ? child.split('\n') : [child]).entries()) {
          if (number > 0) endLine();
          pieces.push({ ...inside, text });
        }
      } else if (isShown(child)) {
        const within = {
          isBold: inside.isBold || isBold(child),
          isLink: inside.isLink || child.name === 'a',
        };
        if (isBlock(child)) {
          const rows = rowsOf(child, within);
          if (rows.length > 0 || BLOCK_TAGS.has(child.name)) endLine();
          groups.push([child, rows]);
        } else {
          if (hasStyledGap(children[at - 1], child, pieces.at(-1)?.text ?? ''))
            pieces.push({ ...inside, text: '\0' });
          read(child, within);
        }
      }
    }
  };
  read(block, outer);
  endLine();
  return joinedLikeTheirSiblings(groups).slice(0, MOST_ROWS);
}

function rowsOf(block: PageElement, inside: Inside): Row[] {
  const rows = rowsInside(block, inside);
  const [only] = rows;
  // A button is a control, unless it opens a section or is the row itself.
  if (
    block.name === 'button' &&
    !rows.some(
      ({ text }) => mentionedSection(text) ?? sectionOf(text) ?? (hasQuantity(text) && text.length > 6),
    )
  )
    return [];
  if (rows.length > 1) return isOneLine(rows, block) ? [joined(rows, block)] : rows;
  if (!only) return [];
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
  return rowsInside(page, { isBold: false, isLink: false });
}
