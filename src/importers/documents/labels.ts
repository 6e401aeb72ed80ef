import { fieldOf, type Field } from '../fields/field-names.ts';
import { readMinutes } from '../fields/duration.ts';
import { withDecimals } from '../fields/numbers.ts';
import { keyOf, keysOf, type DataRecord } from '../fields/record.ts';
import type { Block } from './block.ts';

export type Section = 'lines' | 'steps' | 'description' | 'aside';

const LONGEST_HEADING = 60;
const ASIDES = new Set(
  keysOf(
    'note, notes, recipe notes, tip, tips, equipment, special equipment, tools, utensils, nutrition, nutrition facts, variations, storage, credits, provenance, licence, license, contribution, references, source, sources, tags, comments, remarques, astuces, notizen, tipps, notas, consejos, consigli, uwagi, ملاحظات, メモ, ポイント, nutritional information, nutrition information, kit, cookware, related recipes, related posts, you may also like, you might also like, share this, leave a reply, leave a comment, matériel, ustensiles, commentaires, nährwerte, utensilien, zubehör, kommentare, utensilios, comentarios, voedingswaarden, barware, keukengerei, attrezzatura, strumenti, sprzęt, инвентарь, 조리도구, 道具, 工具, 附加内容, 小贴士',
  ),
);
const SPEAKS_OF_INGREDIENTS =
  /\b(?:ingr[eé]di[eë]n(?:t(?:s|es|i|en)|ser|ce)|zutaten|składniki|suroviny|malzemeler|hozzávalók|ainekset)(?!\p{L})|ингредиенты|інгредієнти|υλικά|מצרכים|مكونات|مقادير|材料|原料|食材|재료|nguyên liệu|ส่วนผสม|सामग्री/iu;
const TABLE_HEADER =
  /^(?:(?:amount|quantit\p{L}*|qty|unit|measure|menge|einheit|zutat\p{L}*|ingr[eé]di\p{L}*|notes?|weight|volume|count|baker's %)(?: |$)){2,}$/iu;
const FACTS: Field[] = [
  'totalTime',
  'prepTime',
  'cookTime',
  'waitTime',
  'servings',
  'rating',
  'url',
  'author',
];
const DISH_LABELS: Field[] = ['course', 'category', 'cuisine', 'tags'];
const FOR_PEOPLE =
  /^\(?(?:(?:for|pour|für|para|per|dla|na|voor) )?\d{1,2}(?: ?[-–~〜] ?\d{1,2})? ?(?:(?:servings?|people|person\p{L}*|portion\p{L}*|por[czç]\p{L}*|raciones|pessoas|os[oó]b\p{L}*|annosta|adag|kişilik|порци\p{L}*|أشخاص)|人[分前份])\)?(?:[.:]|, \d.{0,20})?$/iu;

/** The section that a line opens, if it is nothing but a name such as "Ingredients" or "材料（2人分）". */
export function sectionOf(text: string): Section | undefined {
  if (text.length > LONGEST_HEADING || /[:：]\s*\S/.test(text)) return undefined;
  const name = text.replace(/^[[(]|\s(?:for|pour|für|para|per|na|dla|voor) \d.*/gi, '');
  const field = fieldOf(name);
  if (field === 'lines' || field === 'steps' || field === 'description') return field;
  return ASIDES.has(keyOf(name)) ? 'aside' : undefined;
}

/** The section that a longer heading speaks of, as "Sauce ingredients" does. */
export function mentionedSection(heading: string): Section | undefined {
  if (/\b(?:directions|instructions|method)\b/i.test(heading)) return 'steps';
  if (
    /\b(?:notes?|equipment|utensils)\b|^tips\b|(?<!beef |steak |sirloin |asparagus )\btips\W*$/i.test(heading)
  )
    return 'aside';
  return SPEAKS_OF_INGREDIENTS.test(heading) ? 'lines' : undefined;
}

/** The servings in a heading such as "Zutaten für 4 Personen". */
export function servingsIn(heading: string): string | undefined {
  return /(?:(?:for|pour|für|para|per|na|dla|voor|serves) |[(（])(\d+)(?![\d.,]* ?(?:g|cm|ml|min|h|inch)\b)/.exec(
    withDecimals(heading),
  )?.[1];
}

/** Whether a line is the head of a table of ingredients, as "Amount Unit Ingredient" is. */
export function isTableHeader(text: string): boolean {
  return text.length <= LONGEST_HEADING && TABLE_HEADER.test(text);
}

/** Whether a line is the bare name of a fact, as "Prep time" is. */
export function isFactLabel(text: string): boolean {
  return /^[^\d:：]{1,30}[:：]?$/.test(text) && FACTS.some((fact) => fact === fieldOf(text));
}

/** The facts in a line such as "Prep: 10 min | Serves 4", or nothing if any part of it is something else. */
export function factsIn({ text, link }: Block): DataRecord | undefined {
  if (text.length > 500) return undefined;
  if (/^https?:\/\/\S+$/.test(text)) return { url: text };
  const parts = text.split(
    / [|·•] |(?<=[\p{L}\d.])[,;]? (?<!\b(?:prep|cook|total) )(?=(?:prep|cook|total)(?: time)?:|serves:? \d|servings:|yield:)/iu,
  );
  const facts = parts.map((part) => factIn(part.replace(/^[^\p{L}\p{N}(]+/u, ''), link));
  return facts.every((fact) => fact !== undefined) ? Object.fromEntries(facts) : undefined;
}

/** What a line such as "Tags: quick, vegan" or "Course: Dessert" says. */
export function dishLabelIn({ text }: Block): DataRecord | undefined {
  const [, label = '', value] = /^([^:：]{1,30})[:：] ?(.+)$/.exec(text) ?? [];
  const field = fieldOf(label);
  return field && DISH_LABELS.includes(field) ? { [label]: value } : undefined;
}

function factIn(text: string, link: string | undefined): [string, string] | undefined {
  if (FOR_PEOPLE.test(text)) return ['servings', text];
  const [, label, value = ''] =
    /^([^:：\d]{1,30})[:：] ?(.*)$/.exec(text) ??
    /^(serves|servings?|makes|yields?|ready in|(?:prep|cook|total)(?:ing)? time) (.{1,40})$/i.exec(text) ??
    [];
  const field = label ? fieldOf(label) : undefined;
  if (!label || !field) return undefined;
  // "Préparation : 15 min" is a time, though the same word also heads a method.
  if (field === 'steps')
    return /^\d.{0,14}$/.test(value) && readMinutes(value) ? ['prep time', value] : undefined;
  if (field.endsWith('Time') && !/time/i.test(label) && !/^\W*(?:\p{L}+\.? )?\d/u.test(value))
    return undefined;
  return FACTS.includes(field) ? [label, field === 'url' ? (link ?? value) : value] : undefined;
}
