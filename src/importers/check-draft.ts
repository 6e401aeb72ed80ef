import { TOO_LONG, type Draft, type Fault } from './finding.ts';
import { IMPORT_LIMITS } from './import-limits.ts';

const { recipeLines, recipeCharacters } = IMPORT_LIMITS;

export function checkDraft(draft: Draft): Fault | undefined {
  const { title, lines, steps, description = '', author = '', cuisine = '', tags = [] } = draft;
  const length = [title, description, author, cuisine, draft.yield ?? '', ...tags, ...lines, ...steps].reduce(
    (sum, text) => sum + text.length,
    0,
  );
  if (lines.length > recipeLines || length > recipeCharacters) return TOO_LONG;
  if (!title) return { code: 'no-title' };
  if (lines.length === 0) return { code: 'no-ingredients', values: { title } };
  return undefined;
}
