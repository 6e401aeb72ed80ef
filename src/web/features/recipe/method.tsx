import { Check, ExternalLink } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { MarkedRecipe } from '../../../domain/result.ts';
import type { ScaleOptions } from '../../../ingredients/amounts/scale-line.ts';
import { scaleMethod } from '../../../ingredients/method/scale-method.ts';
import { scaleOptions } from '../../i18n/unit-label.ts';
import { useWords } from '../../i18n/use-words.ts';
import { toggled } from '../../ui/toggled.ts';
import { KeepAwake } from './keep-awake.tsx';

const OPENING_LENGTH = 30;

interface MethodProps extends Pick<ScaleOptions, 'factor' | 'system'> {
  recipe: MarkedRecipe;
  ticked: string[];
  onTick(ticked: string[]): void;
}

export function Method({ recipe, factor, system, ticked, onTick }: MethodProps): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const { url, domain, language } = recipe;
  const steps = useMemo(
    () => scaleMethod(recipe, scaleOptions(words, { factor, system, language })),
    [recipe, words, factor, system, language],
  );
  const keys = recipe.steps.map((step, place) => `${place} ${step.slice(0, OPENING_LENGTH)}`);
  const done = keys.map((key) => ticked.includes(key));
  const hasChanges = steps.flat().some(({ written }) => written !== undefined);
  return (
    <section className="stack">
      <div className="row spread">
        <h2>{t('recipe.method')}</h2>
        <KeepAwake />
      </div>
      {factor !== 1 && steps.length > 0 && (
        <p className="muted small">{t(hasChanges ? 'recipe.methodScaled' : 'recipe.methodUnscaled')}</p>
      )}
      {steps.length === 0 ? (
        <p className="muted">{t(url ? 'recipe.methodElsewhere' : 'recipe.noMethod')}</p>
      ) : (
        <ol className="steps">
          {steps.map((step, place) => (
            <li key={place}>
              <label>
                <input
                  type="checkbox"
                  checked={done[place]}
                  onChange={() => onTick(toggled(ticked, keys[place]!))}
                />
                <span className="step-number" aria-hidden>
                  {done[place] ? <Check /> : format.number(place + 1)}
                </span>
                <span className="grow" dir="auto" lang={language}>
                  {step.map(({ text, written }, at) =>
                    written === undefined ? (
                      text
                    ) : (
                      <mark key={at} title={t('recipe.asWritten', { text: written })}>
                        {text}
                      </mark>
                    ),
                  )}
                </span>
              </label>
            </li>
          ))}
        </ol>
      )}
      {done.includes(true) && (
        <p className="no-print small">
          <button className="text-button" onClick={() => onTick([])}>
            {t('recipe.untickSteps')}
          </button>
        </p>
      )}
      {url && (
        <p>
          <a
            className={steps.length > 0 ? 'text-button' : 'button primary'}
            href={url}
            target="_blank"
            rel="noopener noreferrer"
          >
            <ExternalLink />
            {t('recipe.openSource', { site: format.isolate(domain ?? new URL(url).hostname) })}
          </a>
        </p>
      )}
    </section>
  );
}
