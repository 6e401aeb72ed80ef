import { asWritten, type ParsedRecipe, type Recipe } from '../../../domain/recipe.ts';
import { readMinutes } from '../../../importers/fields/duration.ts';
import { readServings, readYield } from '../../../importers/fields/servings.ts';
import { checkDraft } from '../../../importers/check-draft.ts';
import { wordingId } from '../../../importers/identity/wording.ts';

/** A recipe as its form holds it. */
export interface Fields {
  title: string;
  lines: string;
  steps: string;
  servings: string;
  time: string;
}

/** Each has a sentence under `edit.faults`. */
export type FieldFaults = Partial<Record<keyof Fields, 'title' | 'lines' | 'tooLong' | 'servings' | 'time'>>;

export function fieldsOf(recipe: ParsedRecipe): Fields {
  return {
    title: recipe.title,
    lines: recipe.lines.map(({ text }) => text).join('\n'),
    steps: recipe.steps.join('\n\n'),
    servings: recipe.yield ?? String(recipe.servings ?? ''),
    time: String(recipe.minutes ?? ''),
  };
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

function linesIn(text: string): string[] {
  return text.split('\n').map(oneLine).filter(Boolean);
}

/** `recipe` as the form has it. A field that was not touched keeps its value, however that would be read today. */
export function withFields(recipe: ParsedRecipe, fields: Fields): Recipe & Pick<ParsedRecipe, 'editedFrom'> {
  const before = asWritten(recipe);
  const written = fieldsOf(recipe);
  const isChanged = (name: keyof Fields): boolean => fields[name] !== written[name];
  const after = { ...before, title: oneLine(fields.title) };
  if (isChanged('lines')) after.lines = linesIn(fields.lines).map((line) => line.replace(/：$/, ':'));
  if (isChanged('steps')) after.steps = linesIn(fields.steps);
  if (isChanged('time')) after.minutes = readMinutes(fields.time);
  if (isChanged('servings')) {
    after.servings = readServings(fields.servings);
    after.yield = readYield([fields.servings], (text) => oneLine(String(text)));
  }
  const isEdited = wordingId(after) !== wordingId(before) || after.yield !== before.yield;
  return isEdited ? { ...after, editedFrom: recipe.editedFrom ?? wordingId(before) } : after;
}

export function faultsOf(recipe: Recipe, fields: Fields): FieldFaults {
  const faults: FieldFaults = {};
  if (recipe.title === '') faults.title = 'title';
  if (recipe.lines.every((line) => line.endsWith(':'))) faults.lines = 'lines';
  if (checkDraft(recipe)?.code === 'too-long') faults.lines = 'tooLong';
  if (fields.servings.trim() && !recipe.servings && !recipe.yield) faults.servings = 'servings';
  if (fields.time.trim() && !recipe.minutes) faults.time = 'time';
  return faults;
}
