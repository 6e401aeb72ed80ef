import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';

interface LimitSelectProps {
  label: string;
  value: number | null;
  steps: number[];
  describe(step: number): string;
  onChange(value: number | null): void;
}

export function LimitSelect({ label, value, steps, describe, onChange }: LimitSelectProps): ReactElement {
  const { t } = useWords();
  // A link can hold any number.
  const offered = [...new Set(value === null ? steps : [...steps, value])].sort((a, b) => a - b);
  return (
    <label className="field">
      <span className="label">{label}</span>
      <select
        className="input"
        value={value ?? ''}
        onChange={({ target }) => onChange(target.value ? Number(target.value) : null)}
      >
        <option value="">{t('filters.any')}</option>
        {offered.map((step) => (
          <option key={step} value={step}>
            {describe(step)}
          </option>
        ))}
      </select>
    </label>
  );
}
