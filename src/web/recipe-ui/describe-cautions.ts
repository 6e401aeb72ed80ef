import type { Caution } from '../../domain/result.ts';
import type { Words } from '../i18n/use-words.ts';

/** What the cautions that share one sentence have in common. */
function topicOf(caution: Caution): string {
  if (caution.cause === 'hides') return `hides ${caution.excluded}`;
  return caution.cause === 'brand' ? `brand ${caution.diet}` : caution.cause;
}

function subjectOf(caution: Caution, { t, nameOf }: Words): string {
  if (caution.cause === 'holds') return nameOf(caution.excluded);
  return caution.cause === 'brand' ? nameOf(caution.food) : t('cautions.line', { line: caution.line.trim() });
}

function describe(caution: Caution, list: string, { t, format, nameOf }: Words): string {
  switch (caution.cause) {
    case 'holds':
      return t('recipe.leftOut', { list });
    case 'hides':
      return t('cautions.hides', { name: format.isolate(nameOf(caution.excluded)), list });
    case 'unread':
      return t('cautions.unread', { list });
    case 'brand':
      return t('cautions.brand', { diet: t(`diets.${caution.diet}`), list });
  }
}

/** One sentence for each thing to check, with all the lines or foods that it concerns. */
export function describeCautions(cautions: readonly Caution[], words: Words): string[] {
  return [...new Set(cautions.map(topicOf))].map((topic) => {
    const alike = cautions.filter((caution) => topicOf(caution) === topic);
    const subjects = new Set(alike.map((caution) => subjectOf(caution, words)));
    return describe(alike[0]!, words.format.list([...subjects]), words);
  });
}
