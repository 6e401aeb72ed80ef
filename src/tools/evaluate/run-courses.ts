import { loadCatalogue } from '../../cli/catalogue.ts';
import { COURSES } from '../../domain/course.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { CourseReader } from '../../ingredients/courses/course-reader.ts';
import { print } from './print.ts';

/** Hides each recipe's stated course and its tags, infers the course, and compares the two. */
export async function runCourses(paths: string[]): Promise<void> {
  const reader = new CourseReader(vocabulary);
  const readings = (await loadCatalogue(paths))
    .filter(({ course }) => course)
    .map(({ course, tags, ...recipe }) => ({
      title: recipe.title,
      stated: course,
      inferred: reader.of(recipe),
    }));
  if (readings.length === 0) throw new Error('None of these recipes states a course.');

  const wrong = readings.filter(({ stated, inferred }) => stated !== inferred);
  for (const { title, stated, inferred } of wrong) print(`${stated}, not ${inferred}: ${title}`);
  for (const course of COURSES) {
    const own = readings.filter(({ stated }) => stated === course);
    print(`${course}: ${own.filter(({ inferred }) => inferred === course).length} of ${own.length}`);
  }
  print(`All: ${readings.length - wrong.length} of ${readings.length} inferred rightly`);
}
