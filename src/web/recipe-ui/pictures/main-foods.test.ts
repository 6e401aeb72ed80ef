import { expect, it } from 'vitest';
import { lookGroups } from '../../../ingredients/pictures/bundled-looks.ts';
import { mainPictures } from './main-foods.ts';

const food = (name: string) => ({ name, look: lookGroups.find(([, names]) => names.includes(name))![0] });

it.each([
  [
    'Weeknight bake',
    'onion, salt, chicken thigh',
    ['poultry-leg', 'onion'],
    'a main food leads, and salt is no food',
  ],
  ['Carrots with rice', 'salmon, carrot', ['carrot', 'fish'], 'the title outranks a main food'],
  ['Strawberries and cream', 'egg, strawberry', ['strawberry', 'egg'], 'a plural names it too'],
  ['Garlic bread', 'garlic, bread, basil', ['bread', 'garlic'], 'a seasoning needs the title'],
  ['Stew', 'onion, red onion, carrot, tomato, broccoli', ['onion', 'carrot', 'tomato'], 'three, each once'],
  ['Rarebit', 'beer, cheddar', ['cheese-wedge'], 'no drink is on a plate'],
  ['Brine', 'water, salt', [], 'nothing tells it'],
])('draws %s of %s as %j: %s', (title, foods, pictures) => {
  expect(mainPictures({ title }, foods.split(', ').map(food))).toEqual(pictures);
});
