import { useQuery } from '@tanstack/react-query';
import { COURSES, type Course } from '../../../domain/course.ts';
import { fold } from '../../../domain/fold.ts';
import type { Source } from '../../address/search-state.ts';
import { dishName, dishOptions } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import type { Option } from './select-parts.tsx';
import type { Suggestions } from './use-suggestions.ts';

/** Fewer letters begin too many ingredients as well. */
const LETTERS_FOR_A_COURSE = 4;

/** What a picker may set beside ingredients. A part that the backend lacks is left out. */
export interface DishChoice {
  dish?: string;
  course?: Course | null;
  onChange(change: { dish: string } | { course: Course | null }): void;
}

/**
 * Adds "Dishes named …" and a course to the suggested ingredients. Beside an ingredient the offer comes last, and
 * unchecked, so that picking ingredients never loads the titles. Otherwise it is made only if there are such dishes.
 */
export function useDishOptions(
  text: string,
  source: Source,
  ingredients: Suggestions,
  choice: DishChoice | undefined,
): Suggestions {
  const { t, format } = useWords();
  const name = dishName(text);
  const isOffered = choice?.dish !== undefined && name !== '';
  const isIngredient = ingredients.options.some(({ isNearMiss }) => !isNearMiss);
  const isChecked = isOffered && !isIngredient && ingredients.state === 'fresh';
  const { data: found, isPending } = useQuery({ ...dishOptions(source, name), enabled: isChecked });
  if (!choice || !isOffered) return ingredients;

  const typed = fold(name);
  const courses = COURSES.flatMap((course): Option | [] => {
    const label = fold(t(`courses.${course}`));
    const isMeant = label === typed || (typed.length >= LETTERS_FOR_A_COURSE && label.startsWith(typed));
    if (!isMeant || choice.course === undefined || course === 'other') return [];
    return {
      value: course,
      label: t('dishes.ofCourse', { name: t(`courses.${course}`) }),
      choose: () => choice.onChange({ course }),
    };
  });
  const dish: Option = {
    value: `"${name}"`,
    label: t('dishes.named', { name: format.isolate(name) }),
    choose: () => choice.onChange({ dish: name }),
  };

  if (isIngredient) return { ...ingredients, options: [...ingredients.options, ...courses, dish] };
  const state = isChecked && isPending ? 'stale' : ingredients.state;
  if (!found?.total) return { state, options: [...courses, ...ingredients.options] };
  if (found.correctedDish) return { state, options: [...courses, ...ingredients.options, dish] };
  return { state, options: [...courses, dish, ...ingredients.options] };
}
