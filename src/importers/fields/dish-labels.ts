import { COURSES, type Course } from '../../domain/course.ts';
import { fold } from '../../domain/fold.ts';
import type { RecipeDetails } from '../../domain/recipe.ts';
import { courseNamedBy } from '../../ingredients/courses/course-labels.ts';
import type { valuesByField } from './field-names.ts';
import { nameOf } from './lists.ts';

export type DishLabels = Pick<RecipeDetails, 'course' | 'cuisine' | 'tags'>;

/** Some sites list hundreds of keywords, and whole sentences among them, for search engines. */
const MOST_TAGS = 30;
const LONGEST_TAG = 60;
const SEPARATOR = /(?<!\d),|,(?!\d)|[;|\n，、،]|\s(?=#)/;
/** Such as "publishDate: 2020-01-01" and "contentId: 5a1f", which sites put among their keywords. */
const BOOKKEEPING = /^\w+:\s?\S/;

/** From a list, a list of named things, or one text with separators. */
function labelsIn(values: readonly unknown[], clean: (text: string) => string): string[] {
  const labels = new Map<string, string>();
  for (const item of values.flat(2)) {
    // Entities end in a semicolon, so they are decoded before the text is split.
    const text = clean(nameOf(item).replaceAll('\n', ','));
    for (const part of text.split(SEPARATOR)) {
      const label = part.trim().replace(/^#/, '');
      const isUsable = /\p{L}/u.test(label) && label.length <= LONGEST_TAG && !BOOKKEEPING.test(label);
      if (isUsable && !labels.has(fold(label))) labels.set(fold(label), label);
    }
  }
  return [...labels.values()];
}

/** One of Larder's own names, standing alone. */
function ownName(labels: readonly string[]): Course | undefined {
  return COURSES.find((course) => labels.length === 1 && fold(labels[0]!) === course);
}

/** A category that names one course is the course. It is also kept as a tag, so that a search finds its words. */
export function readDishLabels(
  { course = [], category = [], cuisine = [], tags = [] }: ReturnType<typeof valuesByField>,
  clean: (text: string) => string,
): DishLabels {
  const courses = labelsIn(course, clean);
  const own = ownName(courses);
  const categories = labelsIn(category, clean);
  // An app's category "Other" holds whatever was not filed, and says nothing of being no dish.
  const filed = categories.filter((label) => fold(label) !== 'other');
  const all = labelsIn([own ? [] : courses, categories, ...tags], clean).slice(0, MOST_TAGS);
  return {
    course: own ?? courseNamedBy(courses) ?? courseNamedBy(categories) ?? ownName(filed),
    cuisine: labelsIn(cuisine, clean).slice(0, MOST_TAGS).join(', ') || undefined,
    tags: all.length > 0 ? all : undefined,
  };
}
