import type { Block } from '../documents/block.ts';
import { fileTitle } from '../documents/file-title.ts';
import { splitFrontMatter } from '../documents/front-matter.ts';
import { isProse, withSectionHeadings } from '../documents/infer-sections.ts';
import { factsIn, sectionOf } from '../documents/labels.ts';
import { firstPicture, markdownBlocks, withoutMarkdown } from '../documents/markdown-blocks.ts';
import { namesOtherList, unlessNoRecipe } from '../documents/no-recipe.ts';
import { readOutline } from '../documents/read-outline.ts';
import { readRecord } from '../fields/read-record.ts';
import type { DataRecord } from '../fields/record.ts';
import { attempt, filledFrom, type Draft, type Finding } from '../finding.ts';
import { replacing } from '../identity/content-id.ts';
import { PASTED } from '../pasted-text.ts';
import { readRecipeMd } from './recipemd.ts';

export function isMarkdown(text: string): boolean {
  return (
    /^(?:---|\+\+\+)[ \t]*\n/.test(text.trimStart()) ||
    /^(?:#{1,6}[ \u00a0]|={3,}$|\*\*\p{L})|\]\(/mu.test(text)
  );
}

export function readMarkdown(text: string, path: string): Finding[] {
  const { data, body } = splitFrontMatter(text);
  const findings = readByHeadings(data, body, path);
  const dialect = readRecipeMd(body);
  if (!dialect) return findings.map((finding) => unlessNoRecipe(finding, text, path === PASTED));

  const read = filledFrom(dialect.draft, readRecord(data, { decode: withoutMarkdown }));
  const [poorer] = findings;
  const draft = poorer && 'draft' in poorer ? replacing(poorer.draft, read) : read;
  if (dialect.isUnmistakable && !namesOtherList(draft.title)) return [{ draft }];
  return [unlessNoRecipe({ draft }, text, path === PASTED)];
}

function readByHeadings(data: DataRecord, body: string, path: string): Finding[] {
  const blocks = markdownBlocks(body);
  const chapters = chaptersOf(blocks);
  if (chapters.length > 1) {
    return chapters.map(([title, ...rest], at) =>
      attempt({ kind: 'item', number: at + 1 }, () =>
        readOutline(title!.text, withSectionHeadings(rest, false)),
      ),
    );
  }
  // Chowdown lists the recipes that a dish is built from in place of ingredients.
  const front = readRecord({ ingredient: data.components, ...data }, { decode: withoutMarkdown });
  const titleAt = titleIndex(blocks, front.title);
  const rest = blocks.filter((_, at) => at !== titleAt);
  const written = readOutline(
    blocks[titleAt]?.text ?? fileTitle(path),
    front.lines.length > 0 ? withMethodHeading(rest, front) : withSectionHeadings(rest, false),
  );
  written.image = firstPicture(body);
  return [{ draft: filledFrom(front, written) }];
}

function titleIndex(blocks: Block[], given: string): number {
  const canBeTitle = (block: Block): boolean => !sectionOf(block.text) && !factsIn(block);
  const at = blocks.findIndex(({ kind }) => kind === 'heading');
  const heading = blocks[at];
  if (heading && canBeTitle(heading) && (heading.level === 1 || (given ? heading.text === given : at === 0)))
    return at;
  const [first] = blocks;
  return !given && first?.kind === 'text' && canBeTitle(first) && !isProse(first) ? 0 : -1;
}

/** With the ingredients in the front matter and no method there, the body is the method. */
function withMethodHeading(blocks: Block[], front: Draft): Block[] {
  const hasMethod = front.steps.length > 0 || blocks.some(({ text }) => sectionOf(text) === 'steps');
  if (hasMethod) return blocks;
  const at = Math.max(
    0,
    blocks.findIndex(({ kind }) => kind === 'numbered'),
  );
  return [...blocks.slice(0, at), { kind: 'heading', text: 'Method' }, ...blocks.slice(at)];
}

/** The recipes of a file that holds several: each has a title, and its own "Ingredients" below that. */
function chaptersOf(blocks: Block[]): Block[][] {
  const isList = (block: Block): boolean => block.kind === 'heading' && sectionOf(block.text) === 'lines';
  const first = blocks.findIndex(isList);
  const isTitle = (block: Block, above: number): boolean =>
    (block.level ?? above) < above && !sectionOf(block.text);
  const level = blocks
    .slice(0, Math.max(first, 0))
    .findLast((block) => isTitle(block, blocks[first]!.level!))?.level;
  if (!level) return [];
  const chapters: Block[][] = [];
  for (const block of blocks) {
    if (isTitle(block, level + 1)) chapters.push([block]);
    else chapters.at(-1)?.push(block);
  }
  const recipes = chapters.filter((chapter) => chapter.some(isList));
  const withMethod = recipes.filter((chapter) => chapter.some(({ text }) => sectionOf(text) === 'steps'));
  // "Dough" and "Filling" may each list ingredients, above a method that they share.
  return level === 1 || withMethod.length > 1 ? recipes : [];
}
