import type { Vocabulary } from '../../ingredients/vocabulary.ts';

/** "Having" in docs/ingredients.md word for word, from the rows alone. Fit for small vocabularies only. */
export function naiveHaving({ ingredients, tables }: Vocabulary) {
  const rows = new Map(ingredients.map((row) => [row.name, row]));
  const links = ingredients.flatMap(({ name, kindOf, kindMarks }) =>
    kindOf.map((general) => ({ kind: name, general, mark: kindMarks?.get(general) ?? 'ordinary' })),
  );
  const generals = (name: string, ...marks: string[]) =>
    links.filter(({ kind, mark }) => kind === name && marks.includes(mark)).map(({ general }) => general);
  const kinds = (name: string, ...marks: string[]) =>
    links
      .filter(({ general, mark }) => general === name && (marks.length === 0 || marks.includes(mark)))
      .map(({ kind }) => kind);
  const beside = (table: typeof tables.swaps, name: string) =>
    table.filter(([first]) => first === name).flatMap(([, others]) => others);
  const closure = (starts: string[], next: (name: string) => readonly string[]) => {
    const all = new Set(starts);
    for (const name of all) next(name).forEach((other) => all.add(other));
    return [...all];
  };
  const once = <Answer>(work: (name: string) => Answer) => {
    const answers = new Map<string, Answer>();
    return (name: string) => answers.get(name) ?? answers.set(name, work(name)).get(name)!;
  };

  const part = (name: string): string => {
    const row = rows.get(name);
    return row?.part ?? (row?.kindOf[0] ? part(row.kindOf[0]) : 'supporting');
  };
  const isGroup = (name: string) => tables.groups.some(([group]) => group === name);
  const made = (name: string) => [...kinds(name, 'prepared'), ...beside(tables.madeAtHome, name)];
  const served = once((had) => {
    const upwards = closure([had], (name) => generals(name, 'ordinary', 'particular'));
    const equal = tables.interchangeable.filter((set) => set.some((name) => upwards.includes(name))).flat();
    const sideways = [...equal, ...upwards.flatMap(made)].filter((name) => !upwards.includes(name));
    const downwards = closure([had, ...sideways], (name) => [
      ...kinds(name, 'ordinary', 'narrow'),
      ...made(name),
    ]);
    const members = closure(isGroup(had) ? [had] : [], (name) => [
      ...beside(tables.groups, name),
      ...kinds(name).filter((kind) => part(kind) !== 'seasoning'),
    ]);
    return new Set([...upwards, ...downwards, ...members]);
  });

  return {
    part,
    serves: (had: string, name: string) => served(had).has(name),
    canUseAs: (had: string, use: string) =>
      !isGroup(had) && served(had).has(use) && !kinds(had, 'narrow').includes(use),
    isProtein: (name: string) =>
      part(name) === 'main' &&
      (served('meat').has(name) || closure(['meat'], (general) => kinds(general)).includes(name)),
    /** What the swaps table lists for a name, or for something that it is an ordinary or prepared kind of. */
    usableFor: once((name) =>
      closure([name], (kind) => generals(kind, 'ordinary', 'prepared')).flatMap((listed) =>
        beside(tables.swaps, listed),
      ),
    ),
    /** The names whose exclusion removes this one. */
    sources: once((name) =>
      closure([name], (food) => [
        ...(rows.get(food)?.kindOf ?? []),
        ...(rows.get(food)?.madeFrom ?? []),
        ...tables.groups.filter(([, members]) => members.includes(food)).map(([group]) => group),
      ]),
    ),
  };
}
