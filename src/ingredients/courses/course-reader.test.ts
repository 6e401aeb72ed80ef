import { describe, expect, it } from 'vitest';
import type { Recipe } from '../../domain/recipe.ts';
import { vocabulary } from '../bundled-vocabulary.ts';
import { LineParser } from '../line-parser.ts';
import { coursesAskedFor, CourseReader } from './course-reader.ts';
import { FOODS_WITH_TRAITS } from './food-traits.ts';

const parser = new LineParser(vocabulary);
const reader = new CourseReader(vocabulary);
const courseOf = (title: string, foods: string, details: Partial<Recipe> = {}) =>
  reader.of(parser.parseRecipe({ id: 'a', title, steps: [], lines: foods.split(', '), ...details }));

describe('a course is inferred', () => {
  it.each([
    ['Crab cakes', 'crab, breadcrumbs, egg, mustard', 'main'],
    ['Carrot cake', 'carrots, flour, sugar, egg', 'dessert'],
    ['Potato cakes', 'potatoes, flour, onion', 'side'],
    ['Oatmeal cookies', 'oats, sugar, butter', 'dessert'],
    ['Chicken pie', 'chicken, puff pastry, leek', 'main'],
    ['Salmon with dill sauce', 'salmon, dill, cream', 'main'],
    ['Dill sauce for salmon', 'dill, cream', 'sauce'],
    ['Chocolate cake frosting II', 'cocoa, powdered sugar', 'sauce'],
    ['Pesto chicken', 'chicken, pesto', 'main'],
    ['Honey glazed ham', 'ham, honey, brown sugar', 'main'],
    ['Glazed carrots', 'carrots, sugar, butter', 'side'],
    ['Sugar snap peas', 'sugar snap peas, butter', 'side'],
    ['Shrimp cocktail', 'shrimp, ketchup', 'side'],
    ['Blue lagoon', 'vodka, blue curaçao, ice', 'drink'],
    ['Mint tea', 'mint, sugar, water', 'drink'],
    ['Tea loaf', 'tea, raisins, flour, sugar', 'baking'],
    ['Meatloaf muffins', 'ground beef, egg, onion', 'main'],
    ['Blueberry pancakes', 'flour, egg, blueberries', 'breakfast'],
    ['Breakfast burrito', 'egg, tortilla, bacon', 'breakfast'],
    ['Zupa z dyni (Pumpkin soup)', 'pumpkin, onion', 'soup'],
    ['Kartoffelsuppe', 'Kartoffeln', 'soup'],
    ['Uiensoep', 'uien', 'soup'],
    ['Witlofsalade', 'witlof', 'salad'],
    ['Andijviestamppot', 'andijvie', 'main'],
    ['Roomboterkoekjes', 'bloem', 'dessert'],
    ['ポテトサラダ', 'じゃがいも', 'salad'],
    ['Turkey brine', 'salt, sugar, water', 'other'],
    ['Brined turkey', 'turkey, salt, sugar', 'main'],
    ['Play dough', 'flour, salt, water', 'other'],
    ['Dog food with chicken and rice', 'chicken, rice, broccoli', 'other'],
    ['Peanut butter dog biscuits', 'flour, peanut butter', 'other'],
    ['Hot dog biscuits', 'hot dogs, flour, mustard', 'main'],
    ['Pizza bake', 'biscuit dough, tomato sauce, mozzarella', 'main'],
    ['Butternut squash kugel', 'butternut squash, sugar, egg', 'side'],
    ['Peas and bacon', 'peas, bacon', 'side'],
    ['Ham and potato casserole', 'ham, potatoes, milk', 'main'],
    ['Sausage dressing', 'sausage, bread, onion', 'side'],
    ['Arugula with lemon', 'arugula, lemon', 'salad'],
    ['Green slime smoothie', 'banana, spinach, milk', 'drink'],
    ['Toasted rice powder', 'rice', 'other'],
    ['???', 'moon dust', 'main'],
  ])('%s, of %s, is %s', (title, foods, course) => {
    expect(courseOf(title, foods)).toBe(course);
  });

  it('by foods that the vocabulary has', () => {
    expect(FOODS_WITH_TRAITS.filter((name) => !vocabulary.get(name))).toEqual([]);
  });
});

describe("the source's word", () => {
  it.each([
    ['decides', 'Crab cakes', 'crab, egg', ['quick', 'Side dishes'], 'side'],
    ['is read in other languages', 'Oma', 'flour', ['Nachtisch'], 'dessert'],
    ['is read within a longer category', 'Harvest', 'leek', ['Soups & Stews'], 'soup'],
    ['is chosen among by inference', 'Leek soup', 'leek', ['sides', 'soups'], 'soup'],
    ['lets a dinner be a soup', 'Leek soup', 'leek', ['dinner'], 'soup'],
    ['makes a dinner of a side', 'Stuffed leeks', 'leek', ['dinner'], 'main'],
    ['makes no bread of baked meat', 'Meat loaf', 'ground beef, onion', ['baking'], 'main'],
    ['makes no dessert of sweet pork', 'Sticky pork', 'pork, honey, garlic', ['sweet'], 'main'],
    ['makes no dish of pet food', 'Dog food', 'chicken', ['dinner'], 'other'],
  ])('%s', (_rule, title, foods, tags, course) => {
    expect(courseOf(title, foods, { tags })).toBe(course);
  });

  it('stands if it is the course itself', () => {
    expect(courseOf('Leek soup', 'leek', { course: 'side', tags: ['dessert'] })).toBe('side');
  });
});

it.each([
  ['mango salsa', ['sauce']],
  ['drinks', ['drink']],
  ['dog treats', ['other']],
  ['pizza', ['main']],
  ['cakes', ['dessert']],
  ['potato cakes', ['dessert', 'main', 'side']],
  ['pie', ['dessert', 'main']],
  ['chicken', []],
])('a search for %s asks for the courses %s', (text, courses) => {
  expect(coursesAskedFor(text)).toEqual(courses);
});
