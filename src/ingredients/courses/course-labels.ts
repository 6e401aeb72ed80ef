import type { Course } from '../../domain/course.ts';
import { fold } from '../../domain/fold.ts';
import { stem } from '../stem.ts';

/** What sources call their categories, with the courses that each may mean, the likeliest first. */
const LABELS: [Course[], string][] = [
  [
    ['main'],
    `main, main course, main dish, main dishes, main meal, entree, plat, plat principal, plats principaux, hauptgericht,
     hauptgerichte, hauptspeise, hauptspeisen, plato principal, platos principales, prato principal, secondi,
     secondi piatti, primi, primi piatti, piatto unico, hoofdgerecht, danie główne, dania główne, طبق رئيسي, أطباق رئيسية,
     主菜, メイン`,
  ],
  [
    ['side'],
    `side, side dish, accompaniment, accompagnement, beilage, beilagen, guarnición, guarniciones, acompañamiento,
     contorno, contorni, bijgerecht, dodatki, طبق جانبي, 副菜`,
  ],
  [['soup'], 'soup, soupe, potage, suppe, suppen, sopa, zuppa, zuppe, soep, zupa, zupy, شوربة, スープ, 汁物'],
  [
    ['salad'],
    'salad, salade, salat, salate, ensalada, salada, insalata, insalate, sałatka, sałatki, سلطة, سلطات, サラダ',
  ],
  [
    ['breakfast'],
    'breakfast, petit déjeuner, frühstück, desayuno, colazione, ontbijt, śniadanie, śniadania, فطور, 朝食, 朝ごはん',
  ],
  [
    ['dessert'],
    `dessert, nachtisch, nachspeise, nachspeisen, postre, sobremesa, dolce, dolci, nagerecht, deser, desery, حلويات,
     デザート, お菓子, スイーツ`,
  ],
  [
    ['drink'],
    `drink, beverage, cocktail, smoothie, boisson, getränk, getränke, bebida, bevanda, bevande, napój, napoje, مشروبات,
     飲み物, ドリンク`,
  ],
  [['sauce'], 'sauce, condiment, dip, spread, soße, soßen, saucen, salse, sos, sosy, صلصات, ソース'],
  [['other'], 'not a dish, non food, pet food, pet treat, dog food, dog treat, spice mix, spice blend'],
  // As tags, these are also put on meat loaf and on sweet-and-sour pork.
  [
    ['baking', 'dessert', 'breakfast', 'main'],
    'baking, baked good, bread, quick bread, pastry, backen, gebäck, brot, pane, wypieki, pieczywo, مخبوزات, パン',
  ],
  [
    ['dessert', 'baking', 'breakfast', 'drink', 'sauce', 'main'],
    'sweet, cake, cookie, candy, kuchen, gâteau, ciasta',
  ],
  [['breakfast', 'main', 'baking', 'drink', 'salad'], 'brunch'],
  [
    ['main', 'soup', 'salad'],
    'dinner, supper, lunch, abendessen, mittagessen, cena, almuerzo, pranzo, dîner, déjeuner, obiad, kolacja',
  ],
  [
    ['side', 'soup', 'salad', 'sauce'],
    `appetizer, appetiser, starter, hors d'oeuvre, vorspeise, vorspeisen, entrante, aperitivo, antipasto, antipasti,
     voorgerecht, przystawka, przystawki, مقبلات, 前菜`,
  ],
];

/** "Soup recipes" is a soup, as is "Soups". */
function keyOf(label: string): string {
  return stem(fold(label)).replace(/ (?:recipe|idea)$/, '');
}

const COURSES_BY_LABEL = new Map(
  LABELS.flatMap(([courses, labels]) => labels.split(',').map((label) => [keyOf(label), courses] as const)),
);

/** "Soups & stews" and "Desserts/Cakes" count by their parts. */
function meaningsOf(label: string): Course[][] {
  const parts = label.split(/[&/,>]| (?:and|und|et|e|y) /i);
  return parts.map((part) => COURSES_BY_LABEL.get(keyOf(part))).filter((courses) => courses !== undefined);
}

/** The course, if the labels name just one outright. */
export function courseNamedBy(labels: readonly string[]): Course | undefined {
  const named = new Set(
    labels.flatMap(meaningsOf).flatMap((courses) => (courses.length === 1 ? courses : [])),
  );
  return named.size === 1 ? [...named][0] : undefined;
}

/**
 * The courses that tags allow, the likeliest first; none if they do not speak of a course. "Dinner" allows a soup,
 * but beside a tag that names a course outright it keeps only its likeliest meaning.
 */
export function coursesAllowedBy(labels: readonly string[]): Course[] {
  const meanings = labels.flatMap(meaningsOf).sort((a, b) => Number(a.length > 1) - Number(b.length > 1));
  const isOneNamed = meanings[0]?.length === 1;
  return [...new Set(meanings.flatMap((courses) => (isOneNamed ? courses[0]! : courses)))];
}
