import type { Draft, Finding } from '../finding.ts';
import { splitFrontMatter } from './front-matter.ts';
import { opensWithCookingVerb } from './infer-sections.ts';
import { mentionedSection, sectionOf } from './labels.ts';
import { hasMeasure, hasQuantity, namesFood, shareMentioned, shareOf } from './line-looks.ts';
import { withoutMarkdown } from './markdown-blocks.ts';

/** Titles of the lists that are kept beside recipes, and that also have amounts and foods. */
const OTHER_LIST =
  /\b(?:(?:shopping|grocery|packing|check|to-?do|wish) ?lists?|groceries|to (?:buy|do|pack)|(?:meal|menu) ?plan\w*|(?:weekly|week's) menu|inventory|stocktake|conversions?|readme|table of contents)\b|^(?:shopping|pantry|freezer|index|contents)\b(?! \p{L}+ \p{L})|einkauf|packlist|paklijst|wochenplan|liste de courses|lista de (?:la )?compras?|lista della spesa|lista zakupów|boodschappen|inköpslista|indkøbsliste|список покупок|買い物|购物清单/iu;
const PLACEHOLDER =
  /\{\{.*\}\}|\{%|^<.*>$|^\[.*\]$|^(?:ingredient|item|step) ?(?:\d|one|two)?$|^[^\p{L}\p{N}]*$|\b(?:recipe (?:name|title)|template)\b/iu;
const LINK_ITEM = /^[ \t]*(?:[-*+]|\d+[.)]) +(?:\*\*)?(?:\[([^\]\n]+)\]\(|\[\[([^\]\n]+)\]\])/gm;
const TASK_ITEM = /^[ \t]*(?:[-*+] +)?\[[ xX]\] /m;
/** A list of stores or of shopping has only these, where a recipe also has spoons and grams. */
const AS_SOLD = /\d ?(?:kg|l|lit\p{L}+|lbs?|cans?|tins?|bunch(?:es)?|stk|szt|кг|л|шт|[個本袋])(?!\p{L})/iu;
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?(?![\p{L}-])/iu;
const FENCED = /^```[^]*?^```/gm;

export function namesOtherList(title: string): boolean {
  return OTHER_LIST.test(title);
}

function namesItsIngredients(text: string, title: string): boolean {
  const { data, body } = splitFrontMatter(text);
  // A README shows how a recipe is written in a block of code.
  const own = /^#/m.test(body.replace(FENCED, '')) ? body.replace(FENCED, '') : body;
  const isLabel = (line: string): boolean => {
    const label = withoutMarkdown(line.replace(/^[#>\s]+/, ''))
      .replace(/[:：].*/, '')
      .trim();
    if (label === title) return false;
    return (
      (sectionOf(label) ?? (/^\s*(?:#|\*\*)|[:：]\s*$/.test(line) ? mentionedSection(label) : undefined)) ===
      'lines'
    );
  };
  const keys = Object.keys(data);
  return (
    keys.includes('components') ||
    [...keys, ...own.split('\n')].some((line) => line.length < 2000 && isLabel(line))
  );
}

/** Whether a list that nothing names as ingredients reads like them. */
function readsAsRecipe({ lines, steps }: Draft, text: string): boolean {
  const items = lines.filter((line) => !line.endsWith(':'));
  const linked = [...text.matchAll(LINK_ITEM)].map(([, label, page]) => withoutMarkdown(label ?? page!));
  if (shareOf(items, (item) => !hasMeasure(item) && linked.some((label) => item.startsWith(label))) > 0.5)
    return false;
  if (shareOf(items, (item) => item.includes(' = ') || WEEKDAY.test(item)) > 0.3) return false;
  const isFood = (item: string): boolean =>
    hasMeasure(item) || (namesFood(item) && (hasQuantity(item) || item.split(' ').length <= 6));
  const foods = shareOf(items, isFood);
  const measured = shareOf(items, (item) => hasMeasure(item) && !AS_SOLD.test(item));
  if (steps.length === 0) return foods >= 0.6 && measured >= 0.25 && !TASK_ITEM.test(text);
  const mentioned = shareMentioned(items, steps);
  const hasMethodLabel = text.split('\n').some((line) => sectionOf(line.replace(/^#+/, '')) === 'steps');
  const isCooked = mentioned > 0 || hasMethodLabel || steps.some(opensWithCookingVerb);
  if ((foods >= 0.4 && measured >= 0.3) || (foods >= 0.6 && isCooked)) return true;
  // English would have named its foods. In another language there are only the counts and the method to go by.
  if (/\b(?:the|and|with|your)\b/i.test(steps.join(' ')))
    return foods > 0 && steps.some(opensWithCookingVerb);
  return mentioned >= 0.4 || (foods > 0 && isCooked && shareOf(items, hasQuantity) >= 0.5);
}

function isRecipe(draft: Draft, text: string, isPasted: boolean): boolean {
  const { title, lines, steps } = draft;
  if (
    shareOf(lines, (line) => PLACEHOLDER.test(line)) >= 0.5 ||
    (PLACEHOLDER.test(title) && /\p{L}/u.test(title))
  )
    return false;
  if (lines.length > 1 && new Set(lines).size === 1 && !hasQuantity(lines[0]!)) return false;
  const isNamed = namesItsIngredients(text, title);
  if (namesOtherList(title) && !(isNamed && steps.length > 0)) return false;
  // A cook who pastes a text has said that it is a recipe.
  return isNamed || isPasted || readsAsRecipe(draft, text);
}

/** Refuses the READMEs, templates, indexes and lists that have a title and items as a recipe has. `text` is the whole file. */
export function unlessNoRecipe(finding: Finding, text: string, isPasted: boolean): Finding {
  // One of a file's several recipes has a place, and was found by its own heading of ingredients.
  if (!('draft' in finding) || finding.draft.lines.length === 0 || finding.place) return finding;
  if (isRecipe(finding.draft, text, isPasted)) return finding;
  return { code: 'not-a-recipe', values: { title: finding.draft.title } };
}
