import type { SearchState } from './search-state.ts';

/** The search that Explore's answers amount to. */
export function searchOfAnswers(answers: readonly string[], base: SearchState): SearchState {
  return {
    ...base,
    // Explore shows no chip for these, so they would narrow it unseen.
    dish: '',
    course: null,
    include: answers.filter((answer) => !answer.startsWith('-')),
    exclude: answers.flatMap((answer) => (answer.startsWith('-') && answer.slice(1)) || []),
  };
}
