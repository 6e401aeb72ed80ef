import wording from '../../../locales/en/import.json';
import type { ImportProblem } from '../../importers/import-problem.ts';
import { problemsByCause } from '../../importers/problems-by-cause.ts';
import { plainText } from '../terminal.ts';

const MOST_NAMED_OF_A_CAUSE = 20;

/** The lines of a report, in the words that the app uses. A long one is grouped by cause. */
export function describeProblems(problems: readonly ImportProblem[]): string[] {
  return problemsByCause(problems)
    .flatMap((group) => (group.length > 1 ? describeCause(group) : describeOne(group[0]!)))
    .map(plainText);
}

function describeOne(problem: ImportProblem): string {
  return `Skipped ${placeOf(problem)}: ${fill(wording.problems[problem.code], problem.values)}`;
}

function describeCause(group: ImportProblem[]): string[] {
  const { code, values } = group[0]!;
  const sentences = { ...wording.problems, ...wording.causes };
  const unnamed = group.length - MOST_NAMED_OF_A_CAUSE;
  return [
    `Skipped ${group.length.toLocaleString('en')}: ${fill(sentences[code], values)}`,
    ...group.slice(0, MOST_NAMED_OF_A_CAUSE).map((problem) => {
      const title = problem.values?.title;
      return `  ${placeOf(problem)}${title ? ` (${title})` : ''}`;
    }),
    ...(unnamed > 0 ? [`  and ${unnamed.toLocaleString('en')} more`] : []),
  ];
}

function placeOf({ path, place }: ImportProblem): string {
  return place ? fill(wording.places[place.kind], { path, number: place.number }) : path;
}

function fill(sentence: string, values: ImportProblem['values'] = {}): string {
  return sentence.replace(/\{\{(\w+)\}\}/g, (_, name: string) => String(values[name]));
}
