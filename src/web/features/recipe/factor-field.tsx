import { useState, type ReactElement, type SubmitEvent } from 'react';
import { formatFraction } from '../../../ingredients/amounts/format-amount.ts';
import { FEWEST_SERVINGS, MOST_SERVINGS } from '../../address/address.ts';
import { readAmounts } from '../../i18n/amounts.ts';
import { useWords } from '../../i18n/use-words.ts';
import { TextField } from '../../ui/text-field.tsx';

/** Enough to keep a third a third in the address. */
const SERVINGS_DECIMALS = 6;

/** What is typed and not yet taken, and the servings at which it was typed. */
interface Draft {
  text: string;
  servings: number;
  isRefused?: boolean;
}

interface FactorFieldProps {
  servings: number;
  /** Those of the recipe as written. */
  written: number;
  onChange(servings: number): void;
}

export function FactorField({ servings, written, onChange }: FactorFieldProps): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const [lastDraft, setDraft] = useState<Draft>();
  // It is forgotten when the stepper changes the servings.
  const draft = lastDraft?.servings === servings ? lastDraft : undefined;
  const apply = (): void => {
    if (!draft) return;
    const [factor, ...others] = readAmounts(draft.text.replace(/^\s*[x×*]|[x×]\s*$/i, ''), words) ?? [];
    const next = Number(((factor?.amount ?? 0) * written).toFixed(SERVINGS_DECIMALS));
    const isPlainNumber = others.length === 0 && !factor?.unit && !factor?.upTo;
    if (!isPlainNumber || next < FEWEST_SERVINGS || next > MOST_SERVINGS)
      return setDraft({ ...draft, isRefused: true });
    setDraft(undefined);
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
        value={draft?.text ?? formatFraction(servings / written, format.locale)}
        fault={draft?.isRefused ? t('recipe.notAFactor', { most }) : undefined}
        onChange={(value) => setDraft({ ...draft, text: value, servings })}
        onFocus={({ target }) => target.select()}
        onBlur={apply}
      />
    </form>
  );
}
