import { expect, it } from 'vitest';
import type { ImportProblem } from '../../importers/import-problem.ts';
import { describeProblems } from './describe-problem.ts';

it('groups a long report by cause, the commonest first', () => {
  const bare = Array.from({ length: 23 }, (_, at): ImportProblem => ({
    path: `${at}.md`,
    code: 'no-ingredients',
    values: { title: `Dish ${at}` },
  }));
  const lines = describeProblems([{ path: 'a.pdf', code: 'document', values: { format: 'PDF' } }, ...bare]);
  expect(lines).toHaveLength(23);
  expect([...lines.slice(0, 2), ...lines.slice(-2)]).toEqual([
    expect.stringMatching(/^Skipped 23: No ingredients were found in these/),
    '  0.md (Dish 0)',
    '  and 3 more',
    expect.stringMatching(/^Skipped a\.pdf: PDF files cannot/),
  ]);
});
