import type { MarkedToken, Tokens } from 'marked';
import { isProse } from '../documents/infer-sections.ts';
import { factsIn, sectionOf } from '../documents/labels.ts';
import {
  blocksOfTokens,
  firstPicture,
  markdownTokens,
  withoutMarkdown,
} from '../documents/markdown-blocks.ts';
import { readRecord } from '../fields/read-record.ts';
import { asHeading, tidy } from '../fields/text.ts';
import type { Draft } from '../finding.ts';

const TAGS = /^([*_])([^*_]+)\1$/;
const YIELDS = /^(\*\*|__)([^*_]+)\1$/;
/** A comma between digits is a decimal mark. */
const LIST_COMMA = /(?<!\d),|,(?!\d)/;
/** Spares a second parse of the many files that have none. */
const RULE = /^ {0,3}(?:-{3,}|\*{3,}|_{3,})[ \t]*$/m;
const AMOUNT = /^([*_])([^*_]+)\1(.*)/s;

export interface RecipeMd {
  draft: Draft;
  /** It keeps to the format in ways that a README with a rule under its title does not. */
  isUnmistakable: boolean;
}

function isUnmistakable(listed: MarkedToken[]): boolean {
  const items = listed.flatMap((token) => (token.type === 'list' ? token.items : []));
  const amounts = items.flatMap(({ text }) => {
    const [, , amount, food] = AMOUNT.exec(text) ?? [];
    return amount === undefined ? [] : [/^\s*\p{N}/u.test(amount) && food!.trim() !== ''];
  });
  if (amounts.length > 0) return amounts.every(Boolean);
  return listed[0]?.type === 'list' && !items.some(({ text, task }) => task || text.startsWith('['));
}

function hasAmounts(token: MarkedToken | undefined): boolean {
  return token?.type === 'list' && token.items.some(({ text }) => /^[*_]\p{N}/u.test(text));
}

function isNumberedMethod(token: MarkedToken): boolean {
  const isStep = (text: string): boolean => isProse({ kind: 'text', text });
  return (
    token.type === 'list' &&
    token.ordered &&
    !hasAmounts(token) &&
    token.items.some(({ text }) => isStep(text))
  );
}

/** Writers also put rules between groups, and leave out the one above a numbered method. */
function sectionsOf(tokens: MarkedToken[]): Record<'head' | 'listed' | 'method', MarkedToken[]> {
  const rule = tokens.findIndex(({ type }) => type === 'hr');
  const below = rule < 0 ? [] : tokens.slice(rule + 1);
  const opensGroup = (at: number): boolean =>
    hasAmounts(below[at]?.type === 'heading' ? below[at + 1] : below[at]);
  const end = below.findIndex((token, at) =>
    token.type === 'hr' ? !opensGroup(at + 1) : at > 0 && isNumberedMethod(token),
  );
  const listed = end < 0 ? below : below.slice(0, end);
  return {
    head: tokens.slice(0, rule),
    listed: listed.filter(({ type }) => type !== 'hr'),
    method: below.slice(listed.length),
  };
}

/** RecipeMD (recipemd.org): a title, a rule, nothing but lists and their headings, and after another rule the method. */
export function readRecipeMd(body: string): RecipeMd | undefined {
  if (!RULE.test(body)) return undefined;
  const [title, ...tokens] = markdownTokens(body).filter(({ type }) => !/^(?:space|def)$/.test(type));
  const { head, listed, method } = sectionsOf(tokens);
  const opensSection = (token: MarkedToken): boolean =>
    token.type === 'heading' && sectionOf(withoutMarkdown(token.text)) !== undefined;
  const isDialect =
    title?.type === 'heading' &&
    title.depth === 1 &&
    listed.some(({ type }) => type === 'list') &&
    listed.every(({ type }) => type === 'list' || type === 'heading') &&
    ![...head, ...listed].some(opensSection) &&
    !method.some((token) => token.type === 'heading' && sectionOf(withoutMarkdown(token.text)) === 'lines');
  if (!isDialect) return undefined;

  const marked = (pattern: RegExp): string[] =>
    head.flatMap(({ raw }) => pattern.exec(raw.trim())?.[2]?.split(LIST_COMMA) ?? []).map(tidy);
  const described = blocksOfTokens(
    head.filter(({ raw }) => !TAGS.test(raw.trim()) && !YIELDS.test(raw.trim())),
  );
  const steps = blocksOfTokens(method).filter(
    ({ kind, text }) => kind !== 'heading' || sectionOf(text) !== 'steps',
  );
  const draft = readRecord(
    {
      ...Object.assign({}, ...described.map(factsIn)),
      name: withoutMarkdown(title.text),
      description: described
        .filter((block) => !factsIn(block))
        .map(({ text }) => text)
        .join(' '),
      tags: marked(TAGS),
      recipeYield: marked(YIELDS),
      recipeIngredient: listed.flatMap(linesOf),
      recipeInstructions: steps.map(({ kind, text }) => (kind === 'heading' ? asHeading(text) : text)),
    },
    { decode: (text) => text },
  );
  const image = firstPicture(body);
  return { draft: { ...draft, image }, isUnmistakable: isUnmistakable(listed) };
}

/** All that an item holds is one ingredient, but for an inner list that has amounts of its own. */
function linesOf(token: MarkedToken): string[] {
  if (token.type === 'heading') return [asHeading(withoutMarkdown(token.text))];
  return (token as Tokens.List).items.flatMap((item) => {
    const parts = item.tokens as MarkedToken[];
    const own = parts
      .filter((part) => !hasAmounts(part))
      .flatMap((part) =>
        part.type === 'list' ? blocksOfTokens([part]).map(({ text }) => text) : withoutMarkdown(part.raw),
      );
    return [tidy(own.join(' ')), ...parts.filter(hasAmounts).flatMap(linesOf)];
  });
}
