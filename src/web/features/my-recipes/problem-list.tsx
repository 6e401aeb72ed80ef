import i18next, { type TFunction } from 'i18next';
import { useEffect, type ReactElement } from 'react';
import english from '../../../../locales/en/import.json';
import type { ImportProblem } from '../../../importers/import-problem.ts';
import { PASTED } from '../../../importers/pasted-text.ts';
import { problemsByCause } from '../../../importers/problems-by-cause.ts';
import { folderChain } from '../../i18n/choose-language.ts';
import { currentLanguage, languages, loadMessages } from '../../i18n/language.ts';
import { renewWords, useWords } from '../../i18n/use-words.ts';
import { useStore } from '../../ui/store.ts';

const MOST_NAMED_OF_A_CAUSE = 200;

i18next.addResourceBundle('en', 'import', structuredClone(english));

function useImportMessages(): TFunction<'import'> {
  return i18next.getFixedT(useWords().format.locale, 'import');
}

function Place({ problem: { path: given, place } }: { problem: ImportProblem }): ReactElement {
  const t = useImportMessages();
  const pasted = useWords().t('mine.text');
  const path = given === PASTED ? pasted : given;
  return <bdi>{place ? t(`places.${place.kind}`, { path, number: place.number }) : path}</bdi>;
}

function Problem({ problem }: { problem: ImportProblem }): ReactElement {
  const t = useImportMessages();
  return (
    <li>
      <span className="label">
        <Place problem={problem} />
      </span>
      <p className="muted">{t(`problems.${problem.code}`, { replace: problem.values })}</p>
    </li>
  );
}

function Cause({ problems }: { problems: ImportProblem[] }): ReactElement {
  const t = useImportMessages();
  const inApp = useWords().t;
  const { code, values } = problems[0]!;
  // These sentences name one recipe, so a group has its own.
  const namesOne = code === 'no-ingredients' || code === 'not-a-recipe';
  const unnamed = problems.length - MOST_NAMED_OF_A_CAUSE;
  return (
    <li>
      <details>
        <summary>{inApp('mine.skippedFor', { count: problems.length })}</summary>
        <ul className="places">
          {problems.slice(0, MOST_NAMED_OF_A_CAUSE).map((problem, at) => (
            <li key={at}>
              <Place problem={problem} />
            </li>
          ))}
          {unnamed > 0 && <li>{inApp('mine.andMore', { count: unnamed })}</li>}
        </ul>
      </details>
      <p className="muted">{namesOne ? t(`causes.${code}`) : t(`problems.${code}`, { replace: values })}</p>
    </li>
  );
}

/** A long list is grouped by cause. */
export function ProblemList({ problems }: { problems: ImportProblem[] }): ReactElement {
  const language = useStore(currentLanguage);
  useEffect(() => {
    const folders = folderChain(language, languages.get());
    void Promise.all(folders.map((folder) => loadMessages(folder, 'import'))).then(renewWords);
  }, [language]);
  const groups = problemsByCause(problems);
  return (
    <ul className="stack tight">
      {groups.map((group, at) =>
        group.length > 1 ? <Cause key={at} problems={group} /> : <Problem key={at} problem={group[0]!} />,
      )}
    </ul>
  );
}
