import type { MarkedToken, Tokens } from 'marked';
import { factsIn, sectionOf } from '../documents/labels.ts';
import { blocksOfTokens, markdownTokens, withoutMarkdown } from '../documents/markdown-blocks.ts';
import { readAddress } from '../fields/details.ts';
import { readRecord } from '../fields/read-record.ts';
import { asHeading, tidy } from '../fields/text.ts';
import type { Draft } from '../finding.ts';

const TAGS = /^([*_])([^*_]+)\1$/;
const YIELDS = /^(\*\*|__)([^*_]+)\1$/;
/** A comma between digits is a decimal mark. */
const LIST_COMMA = /(?<!\d),|,(?!\d)/;
/** A title directly above its rule would be read as underlined. */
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

/** RecipeMD (recipemd.org): a title, a rule, nothing but lists and their headings, and after another rule the method. */
export function readRecipeMd(body: string): RecipeMd | undefined {
  if (!RULE.test(body)) return undefined;
  const [title, ...tokens] = markdownTokens(body).filter(({ type }) => !/^(?:space|def)$/.test(type));
  const rules = tokens.flatMap(({ type }, at) => (type === 'hr' ? [at] : []));
  const [first = tokens.length, second = tokens.length] = rules;
  const [head, listed, method] = [
    tokens.slice(0, first),
    tokens.slice(first + 1, second),
    tokens.slice(second + 1),
  ];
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
  const image = readAddress(/!\[[^[\]]*\]\((https?:[^\s)]+)/.exec(body)?.[1]);
  return { draft: { ...draft, image }, isUnmistakable: isUnmistakable(listed) };
}

/** All that an item holds is one ingredient, its paragraphs and inner lists too. */
function linesOf(token: MarkedToken): string[] {
  if (token.type === 'heading') return [asHeading(withoutMarkdown(token.text))];
  return (token as Tokens.List).items.map((item) => {
    const texts = item.tokens.flatMap((inner) =>
      inner.type === 'list' ? blocksOfTokens([inner]).map(({ text }) => text) : withoutMarkdown(inner.raw),
    );
    return tidy(texts.join(' '));
  });
}
