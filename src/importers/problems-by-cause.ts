import { grouped } from '../domain/grouped.ts';
import type { ImportProblem } from './import-problem.ts';

/** Up to this many problems are each told in full. */
const SHORT_REPORT = 10;

/**
 * The groups of a report: each problem alone in a short one, and otherwise the commonest cause first.
 * A format or a limit that the sentence names is part of the cause, and a title is not.
 */
export function problemsByCause(problems: readonly ImportProblem[]): ImportProblem[][] {
  if (problems.length <= SHORT_REPORT) return problems.map((problem) => [problem]);
  const groups = grouped(problems, ({ code, values }) =>
    JSON.stringify([code, { ...values, title: undefined }]),
  );
  return [...groups.values()].sort((a, b) => b.length - a.length);
}
