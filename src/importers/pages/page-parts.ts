import {
  factsIn,
  isFactLabel,
  isTableHeader,
  mentionedSection,
  sectionOf,
  type Section,
} from '../documents/labels.ts';
import { hasQuantity, isBareAmount, namesFood, shareOf } from '../documents/line-looks.ts';
import { opensWithCookingVerb } from '../documents/infer-sections.ts';
import { isCardButton, isSubheading } from '../documents/text-blocks.ts';
import { withoutBullet, withoutStepNumber } from '../fields/text.ts';
import type { Row } from './page-rows.ts';

/** A stretch of a page. Only a list has more than one row. */
export interface Part {
  kind: 'label' | 'heading' | 'list' | 'sentence' | 'fact';
  rows: Row[];
  /** What a label opens. */
  section?: Section;
}

const LONGEST_HEADING = 70;
const ADVERT =
  /^(?:advertisement|ad|sponsored|anzeige|werbung|publicité|publicidad|pubblicità|advertentie|reklama)$/i;
const HEADING_NAME = /head(?:er|ing|line)|sub-?title|(?:group|section)[-_]*(?:name|title|label)/i;

/** "2- Mix", and a number set as a large initial. */
const LOOSE_STEP_NUMBER = /^\d{1,2}(?: ?[-–/] (?=\p{Lu})|(?=\p{Lu}\p{Ll}{3}.{30}))/u;

const TYPED_MARK = /^(?:[-–*](?=[\p{L}\p{N}])|(?:\p{Extended_Pictographic}|\ufe0f)+ ?)/u;

function isItem({ element, isJoined }: Row): boolean {
  return isJoined === true || element?.name === 'li' || element?.name === 'tr';
}

export function isSentence(line: string): boolean {
  const text = withoutBullet(line);
  const words = text.split(' ', 40).length;
  if (
    withoutStepNumber(text) !== text ||
    LOOSE_STEP_NUMBER.test(text) ||
    /[。！]/.test(text) ||
    opensWithCookingVerb(text)
  )
    return true;
  if (/\b\p{L}\.\p{L}\.$/u.test(text)) return false;
  if (/^\W*\p{N}/u.test(text) && hasQuantity(text)) return words > 35;
  return (
    words > 16 ||
    (/[.…]$/.test(text) && words > (/^\p{Lu}/u.test(text) && !/,/.test(text) ? 3 : 6)) ||
    /[!?]$/.test(text)
  );
}

function labelOf(row: Row): Section | undefined {
  const { text, level, isBold } = row;
  if (text.length > LONGEST_HEADING || (row.isLink && !level)) return undefined;
  const looksLikeOne =
    level !== undefined || isBold || /[:：]$/.test(text) || (!isItem(row) && text.split(' ').length <= 4);
  const exact = sectionOf(text.replace(/[:：] ?\(?\d.*/, ''));
  return exact ?? (looksLikeOne && !/^\p{N}/u.test(text) ? mentionedSection(text) : undefined);
}

/** "Prep 10 min" as `factsIn` knows it. */
export function asFact(text: string): string {
  return text.replace(/^(prep|cook|total) (?=\d)/i, '$1: ');
}

function isHeading(row: Row, above: Row | undefined): boolean {
  const { text, level, element } = row;
  const hasAmount = hasQuantity(text) || isBareAmount(text);
  if (level !== undefined) return level <= 3 || !hasAmount;
  if (text.length > LONGEST_HEADING) return false;
  // Where each food is set in bold, a line with no amount is bold throughout.
  const isAmongBold = above?.parent === row.parent && above.hasBold && hasQuantity(above.text);
  const isInCapitals = /^\p{Lu}[\p{Lu} ]{4,}$/u.test(text) && /\p{Ll}/u.test(above?.text ?? '');
  const looksLikeOne =
    (row.isBold && !isAmongBold) || isInCapitals || HEADING_NAME.test(element?.attributes.class ?? '');
  return isSubheading(text) || (looksLikeOne && !hasAmount);
}

function kindOf(row: Row, above: Row | undefined): Part['kind'] {
  const { text } = row;
  const isFact = factsIn({ kind: 'text', text: asFact(text) }) ?? isFactLabel(text);
  if (isFact || isCardButton(text) || isTableHeader(text) || ADVERT.test(text)) return 'fact';
  if (labelOf(row)) return 'label';
  if (isHeading(row, above)) return 'heading';
  return !isItem(row) && isSentence(text) ? 'sentence' : 'list';
}

function continues({ rows }: Part, row: Row): boolean {
  const last = rows.at(-1)!;
  return (
    last.parent === row.parent &&
    (last.element?.name === row.element?.name || /^d[td]$/.test(row.element?.name ?? ''))
  );
}

/** A grid or a definition list gives the amounts rows of their own, each before or after its food. */
function withAmountsJoined(rows: Row[]): Row[] {
  const isAmount = (row?: Row): boolean => row !== undefined && isBareAmount(row.text);
  const isTerm = (row?: Row): boolean => row?.element?.name === 'dt';
  const isPairs = shareOf(rows, isTerm) >= 0.4;
  if (!isPairs && shareOf(rows, isAmount) < 0.25) return rows;
  const amountLeads = isAmount(rows[0]) || !isAmount(rows.at(-1));
  const lines: Row[] = [];
  for (const [at, row] of rows.entries()) {
    const last = lines.at(-1);
    const isBesideAmount = isAmount(amountLeads ? rows[at - 1] : row);
    const belongsToLast = isPairs ? isTerm(rows[at - 1]) && !isTerm(row) : isBesideAmount;
    if (last && belongsToLast) lines[lines.length - 1] = { ...last, text: `${last.text} ${row.text}` };
    else lines.push(row);
  }
  return lines;
}

/** A link such as "Shop this recipe" that closes a list is not one of its items. */
function withoutOffers(rows: Row[]): Row[] {
  const last = rows.at(-1)!;
  const isOffer =
    last.isLink && !hasQuantity(last.text) && !namesFood(last.text) && last.text.split(' ').length > 2;
  return isOffer && shareOf(rows, ({ isLink }) => isLink) < 0.5 ? rows.slice(0, -1) : rows;
}

export function pageParts(rows: Row[]): Part[] {
  const parts: Part[] = [];
  for (const [at, row] of rows.entries()) {
    const kind = kindOf(row, rows[at - 1]);
    const last = parts.at(-1);
    if (kind === 'list' && last?.kind === 'list' && continues(last, row)) last.rows.push(row);
    else parts.push({ kind, rows: [row], section: kind === 'label' ? labelOf(row) : undefined });
  }
  return parts.map((part) =>
    part.kind === 'list' ? { ...part, rows: withoutOffers(withAmountsJoined(part.rows)) } : part,
  );
}

export function textsOf({ rows }: Part): string[] {
  return rows.map(({ text }) => withoutBullet(text).replace(TYPED_MARK, ''));
}

export function stepsOf(part: Part): string[] {
  return textsOf(part).map((text) => text.replace(LOOSE_STEP_NUMBER, ''));
}

export function isMethodText(part: Part): boolean {
  if (part.kind !== 'list') return part.kind === 'sentence';
  const isNumbered = part.rows[0]!.parent.name === 'ol';
  return (
    shareOf(textsOf(part), (text) => isSentence(text) || (isNumbered && /^\P{N}.*\.$/u.test(text))) > 0.5
  );
}
