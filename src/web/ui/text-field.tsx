import { useId, type ComponentProps, type ReactElement, type ReactNode } from 'react';

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: ReactNode;
  /** What is wrong with the value. */
  fault?: string;
  onChange?(value: string): void;
}

export function TextField({ label, fault, onChange, ...input }: TextFieldProps): ReactElement {
  const id = useId();
  return (
    <div className="field text-field">
      <label className="label" htmlFor={id}>
        {label}
      </label>
      <input
        id={id}
        className="input"
        dir="auto"
        autoComplete="off"
        aria-invalid={fault !== undefined}
        aria-describedby={fault && `${id}-fault`}
        onChange={({ target }) => onChange?.(target.value)}
        {...input}
      />
      {fault && (
        <p id={`${id}-fault`} className="small fault" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
