import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { readAddress } from '../fields/details.ts';
import { withoutTags } from '../fields/html-text.ts';
import { decodeEntities, tidy } from '../fields/text.ts';
import { refuseDeeperThan } from '../finding.ts';
import { IMPORT_LIMITS } from '../import-limits.ts';
import { IMPLIED_LEVEL, type Block } from './block.ts';
import { isProse } from './infer-sections.ts';
import { factsIn, sectionOf } from './labels.ts';
import { lineBlock } from './text-blocks.ts';

/** Inline markup can take quadratic time to match up, so text with more marks than this keeps them. */
const MOST_MARKS = 200;
/** So does a list item that runs on for line after line. An empty line ends it, and is in no table's way. */
const UNBROKEN_RUN = /^(?:(?:[^\n|].*)\n){100}/gm;

/** Word processors and phones put a no-break or a wide space after a bullet, where Markdown knows only a plain one. */
const ODD_SPACE_AFTER_MARK = /^([ \t]*(?:[-*+]|\d{1,9}[.)]|#{1,6}))[\u00a0\u2000-\u200a\u202f\u3000]/gm;

export function markdownTokens(source: string): MarkedToken[] {
  for (const [marks] of source.matchAll(/^(?:[ \t>]|[-*+] |\d{1,9}[.)] ){65,999}/gm)) {
    refuseDeeperThan(IMPORT_LIMITS.dataDepth, marks.match(/>|[-*+.)] | {4}|\t/g)?.length ?? 0);
  }
  const regular = source.replace(ODD_SPACE_AFTER_MARK, '$1 ').replace(UNBROKEN_RUN, '$&\n');
  return new Lexer({ gfm: true }).blockTokens(regular) as MarkedToken[];
}

export function markdownBlocks(source: string): Block[] {
  return blocksOfTokens(markdownTokens(source));
}

export function blocksOfTokens(tokens: Token[]): Block[] {
  return blocksOf(tokens).filter(({ text }) => text !== '');
}

export function firstPicture(body: string): string | undefined {
  return readAddress(/!\[[^[\]]*\]\((https?:[^\s)]+)/.exec(body)?.[1]);
}

/** Removes emphasis, links, pictures and tags. */
export function withoutMarkdown(source: string): string {
  const marks = source.match(/[*_[<`~\\]/g)?.length ?? 0;
  const text =
    marks === 0 || marks > MOST_MARKS ? source : inlineText(Lexer.lexInline(source, { gfm: false }));
  return decodeEntities(withoutTags(text));
}

function inlineText(tokens: Token[]): string {
  const texts = (tokens as MarkedToken[]).map((token) => {
    if (token.type === 'image') return '';
    if (token.type === 'br') return '\n';
    if ('tokens' in token && token.tokens) return inlineText(token.tokens);
    return token.type === 'escape' || token.type === 'codespan' ? token.text : token.raw;
  });
  return texts.join('');
}

function block(kind: Block['kind'], source: string): Block {
  return { kind, text: tidy(withoutMarkdown(source)), link: /https?:\/\/[^\s)>]+/.exec(source)?.[0] };
}

function blocksOf(tokens: Token[]): Block[] {
  return (tokens as MarkedToken[]).flatMap((token): Block[] => {
    switch (token.type) {
      case 'heading':
        return [{ ...block('heading', token.text), level: token.depth }];
      case 'list':
        return token.items.flatMap((item, at) => itemBlocks(item, token.ordered, at > 0));
      case 'blockquote':
        return blocksOf(token.tokens);
      case 'table':
        return tableBlocks(token);
      case 'html':
        return paragraphBlocks(withoutTags(token.text));
      case 'paragraph':
      case 'text':
      case 'code':
        return paragraphBlocks(token.text);
      default:
        return [];
    }
  });
}

function itemBlocks(item: Tokens.ListItem, isOrdered: boolean, isAdjacent: boolean): Block[] {
  const own = item.tokens.filter(({ type }) => type === 'text' || type === 'paragraph');
  const inner = blocksOf(item.tokens.filter((token) => !own.includes(token)));
  const source = own.map(({ raw }) => raw).join(' ');
  const first = block(isOrdered ? 'numbered' : 'bullet', source.replace(/^\[[ xX]\] /, ''));
  return [{ ...first, isAdjacent }, ...inner.map((child) => ({ ...child, isAdjacent: true }))];
}

/** A paragraph is one text, wrapped, unless its lines are each a thing of their own. */
function paragraphBlocks(source: string): Block[] {
  const blocks: Block[] = [];
  let runsOn = false;
  for (const [at, line] of source.split('\n').entries()) {
    const { text, link } = block('text', line);
    const isBold = /^(\*\*|__)[^*_\d]{1,60}\1:?$/.test(line.trim());
    const next: Block = isBold
      ? { kind: 'heading', level: IMPLIED_LEVEL, text }
      : { ...lineBlock(text), link };
    const isPlain = next.kind === 'text' && !factsIn(next) && !sectionOf(text);
    const last = blocks.at(-1);
    if (last && runsOn && isPlain) last.text = `${last.text} ${text}`.trim();
    else blocks.push({ ...next, isAdjacent: at > 0 });
    runsOn = isPlain && (runsOn || isProse(next)) && !line.endsWith('  ');
  }
  return blocks;
}

function tableBlocks({ header, rows }: Tokens.Table): Block[] {
  const labels = header.map(({ text }) => block('text', text).text);
  const across = labels.map((label, at) => block('text', `${label}: ${rows[0]?.[at]?.text ?? ''}`));
  if (rows.length === 1 && across.every(factsIn)) return across;
  const isAmount = (at: number): boolean =>
    /^(?:amount|quantit|qty|menge|cantidad|unit|einheit)/i.test(labels[at] ?? '');
  return rows.map((row, index) => {
    const cells = row.map(({ text }) => text);
    const down = block('text', cells.join(': '));
    if (factsIn(down)) return down;
    const ordered = [...cells.filter((_, at) => isAmount(at)), ...cells.filter((_, at) => !isAmount(at))];
    return { ...block('bullet', ordered.join(' ')), isAdjacent: index > 0 };
  });
}
