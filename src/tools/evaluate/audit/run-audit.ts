import { loadCatalogue } from '../../../cli/catalogue.ts';
import { DIETS } from '../../../domain/diet.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { print } from '../print.ts';
import { sample } from '../score-lines.ts';
import { auditor, type Audit, type Filter } from './audit-filter.ts';
import { DIET_WORDS, EXCLUSION_WORDS } from './search-words.ts';

export interface AuditOptions {
  filter?: string[];
  removed: number;
  seed: number;
}

/** Each diet is audited as it stands, and with the recipes that depend on a brand. */
const FILTERS = new Map<string, Filter>([
  ...Object.entries(EXCLUSION_WORDS).map(
    ([term, words]) => [term, { ...words, query: { exclude: [term] } }] as [string, Filter],
  ),
  ...DIETS.flatMap((diet): [string, Filter][] => [
    [diet, { ...DIET_WORDS[diet], query: { diets: [diet] } }],
    [`${diet}+brands`, { ...DIET_WORDS[diet], query: { diets: [diet], checksBrands: true } }],
  ]),
]);

export const FILTER_NAMES = [...FILTERS.keys()];

function report(name: string, audit: Audit, { removed, seed }: AuditOptions): void {
  const { kept, flagged, suspects, removedByMention } = audit;
  print(
    `${name}: ${kept} kept, ${flagged} of them flagged; ${removedByMention.length} removed by a mention alone`,
  );
  for (const { recipes, word, line } of suspects)
    print(`${String(recipes).padStart(6)}  ${word}  ←  ${line}`);
  for (const { title, lines } of sample(removedByMention, removed, seed)) {
    print(`  removed: ${title}`);
    for (const { text, alternatives } of lines) {
      if (alternatives.length > 0) print(`    ${text}  →  ${alternatives.join(', ')}`);
    }
  }
}

export async function runAudit(paths: string[], options: AuditOptions): Promise<void> {
  const recipes = await loadCatalogue(paths);
  print(`${recipes.length} recipes`);
  const audit = auditor(recipes, vocabulary);
  for (const name of options.filter ?? FILTER_NAMES) report(name, await audit(FILTERS.get(name)!), options);
}
