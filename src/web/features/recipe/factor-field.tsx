import { useState, type ReactElement, type SubmitEvent } from 'react';
import { formatFraction } from '../../../ingredients/amounts/format-amount.ts';
import { FEWEST_SERVINGS, MOST_SERVINGS } from '../../address/address.ts';
import { readAmounts } from '../../i18n/amounts.ts';
import { useWords } from '../../i18n/use-words.ts';
import { TextField } from '../../ui/text-field.tsx';

/** Enough to keep a third a third in the address. */
const SERVINGS_DECIMALS = 6;

interface FactorFieldProps {
  servings: number;
  /** Those of the recipe as written. */
  written: number;
  onChange(servings: number): void;
}

export function FactorField({ servings, written, onChange }: FactorFieldProps): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const [refused, setRefused] = useState<{ servings: number }>();
  const [typed, setTyped] = useState<{ text: string; servings: number }>();
  // Both are forgotten when the stepper changes the servings.
  const text = typed?.servings === servings ? typed.text : undefined;
  const isRefused = text !== undefined && refused?.servings === servings;
  const apply = (): void => {
    if (text === undefined) return;
    const [factor, ...others] = readAmounts(text.replace(/^\s*[x×*]|[x×]\s*$/i, ''), words) ?? [];
    const next = Number(((factor?.amount ?? 0) * written).toFixed(SERVINGS_DECIMALS));
    const isPlainNumber = others.length === 0 && !factor?.unit && !factor?.upTo;
    if (!isPlainNumber || next < FEWEST_SERVINGS || next > MOST_SERVINGS) return setRefused({ servings });
    setRefused(undefined);
    setTyped(undefined);
    onChange(next);
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    apply();
  };
  const most = Math.max(1, Math.floor(MOST_SERVINGS / written));
  return (
    <form className="factor no-print" onSubmit={submit}>
      <TextField
        label={t('recipe.factor')}
        inputMode="decimal"
        enterKeyHint="done"
        value={text ?? formatFraction(servings / written, format.locale)}
        fault={isRefused ? t('recipe.notAFactor', { most }) : undefined}
        onChange={(value) => setTyped({ text: value, servings })}
        onFocus={({ target }) => target.select()}
        onBlur={apply}
      />
    </form>
  );
}
