import { withSectionHeadings } from '../documents/infer-sections.ts';
import { factsIn, sectionOf } from '../documents/labels.ts';
import { unlessNoRecipe } from '../documents/no-recipe.ts';
import { readOutline } from '../documents/read-outline.ts';
import { textBlocks } from '../documents/text-blocks.ts';
import { fieldOf } from '../fields/field-names.ts';
import type { Finding } from '../finding.ts';

const LONGEST_TITLE = 200;
/** A title can open with a number, as "3 bean salad" does, but not with a measure. */
const INGREDIENT =
  /^\p{N}[\p{N} .,/]{0,8}(?:k?g|ml|l|oz|lbs?|cups?|tbsp|tsp|t(?:able|ea)spoons?|eggs)(?: |$)/u;

/** A recipe as typed or pasted: a title, ingredient lines, then a method. */
export function readPlainText(text: string, isPasted: boolean): Finding {
  const blocks = textBlocks(text);
  const titleAt = blocks.findIndex((block) => !/^https?:\/\/\S+$/.test(block.text));
  const first = blocks[titleAt];
  if (!first) return { code: 'unknown-format' };
  if (sectionOf(first.text) === 'lines' || factsIn(first) || INGREDIENT.test(first.text))
    return { code: 'no-title' };
  const rest = blocks.filter((block) => block !== first);
  const draft = readOutline(titleOf(first.text), withSectionHeadings(rest, isPasted));
  return draft.lines.length > 0 && draft.title.length <= LONGEST_TITLE
    ? unlessNoRecipe({ draft }, text, isPasted)
    : { code: 'unknown-format' };
}

function titleOf(line: string): string {
  const [, label = '', rest = ''] = /^([^:：]{1,20})[:：] ?(.+)$/.exec(line) ?? [];
  return fieldOf(label) === 'title' ? rest : line.replace(/\s?[:：]$/, '');
}
