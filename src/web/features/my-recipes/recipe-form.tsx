import { useId, useState, type ReactElement, type SubmitEvent } from 'react';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { useWords } from '../../i18n/use-words.ts';
import { Notice } from '../../ui/notice.tsx';
import { readLines } from './import-files.ts';
import { inPlaceOf } from './plan-import.ts';
import { faultsOf, fieldsOf, withFields, type FieldFaults, type Fields } from './recipe-fields.ts';

interface FieldProps {
  name: keyof Fields;
  value: string;
  fault: FieldFaults[keyof Fields];
  hint?: string;
  isLong?: boolean;
  language?: string;
  onChange(value: string): void;
}

function Field({ name, value, fault, hint, isLong, language, onChange }: FieldProps): ReactElement {
  const { t } = useWords();
  const id = useId();
  const Input = isLong ? 'textarea' : 'input';
  const note = fault ? t(`edit.faults.${fault}`) : hint;
  return (
    <div className="field">
      <label className="label" htmlFor={id}>
        {t(`edit.fields.${name}`)}
      </label>
      <Input
        id={id}
        name={name}
        className="input"
        dir="auto"
        lang={language}
        autoComplete="off"
        rows={isLong ? 8 : undefined}
        value={value}
        aria-invalid={fault !== undefined}
        aria-describedby={note && `${id}-note`}
        onChange={({ target }) => onChange(target.value)}
      />
      {note && (
        <p id={`${id}-note`} className={fault ? 'small unread' : 'small muted'}>
          {note}
        </p>
      )}
    </div>
  );
}

interface RecipeFormProps {
  recipe: ParsedRecipe;
  submitLabel: string;
  cancelLabel: string;
  onSubmit(recipe: ParsedRecipe): Promise<void>;
  onCancel(): void;
}

export function RecipeForm({
  recipe,
  submitLabel,
  cancelLabel,
  onSubmit,
  onCancel,
}: RecipeFormProps): ReactElement {
  const { t } = useWords();
  const [fields, setFields] = useState(() => fieldsOf(recipe));
  const [faults, setFaults] = useState<FieldFaults>({});
  const [state, setState] = useState<'open' | 'saving' | 'failed'>('open');

  const submit = async (event: SubmitEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    if (state === 'saving') return;
    const edited = withFields(recipe, fields);
    const found = faultsOf(edited, fields);
    setFaults(found);
    const [firstFault] = Object.keys(found);
    if (firstFault) {
      event.currentTarget.querySelector<HTMLElement>(`[name=${firstFault}]`)?.focus();
      return;
    }
    setState('saving');
    try {
      await onSubmit(inPlaceOf(recipe, await readLines(edited)));
      setState('open');
    } catch {
      setState('failed');
    }
  };
  const field = (name: keyof Fields, options?: Pick<FieldProps, 'hint' | 'isLong'>): ReactElement => (
    <Field
      {...options}
      name={name}
      value={fields[name]}
      fault={faults[name]}
      language={recipe.language}
      onChange={(value) => {
        setFields({ ...fields, [name]: value });
        setFaults({ ...faults, [name]: undefined });
      }}
    />
  );

  return (
    <form
      className="stack recipe-form"
      aria-label={t('edit.open', { title: recipe.title })}
      noValidate
      onSubmit={submit}
    >
      {field('title')}
      <div className="field-pair">
        {field('servings', { hint: t('edit.servingsHint') })}
        {field('time')}
      </div>
      {field('lines', { isLong: true, hint: t('edit.linesHint') })}
      {field('steps', { isLong: true, hint: t('edit.stepsHint') })}
      {state === 'failed' && <Notice warning>{t('edit.failed')}</Notice>}
      <div className="row">
        <button className="button primary" aria-disabled={state === 'saving'}>
          {submitLabel}
        </button>
        <button className="button" type="button" onClick={onCancel}>
          {cancelLabel}
        </button>
      </div>
    </form>
  );
}
