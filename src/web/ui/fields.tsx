import { useId, type ComponentProps, type ReactNode } from 'react';
import { useFieldFault } from './form.js';
import { numberProblem, readNumber } from './read-number.js';

interface FieldProps {
  label: string;
  /** The end of the path of the faults that belong here, such as `xp`. */
  name?: string;
  hint?: ReactNode;
  unit?: string;
  fault?: string;
  hideLabel?: boolean;
}

interface ControlProps {
  id: string;
  name?: string;
  'aria-invalid'?: boolean;
  'aria-describedby'?: string;
}

type Controlled<Tag extends 'input' | 'textarea' | 'select', Value = string> = FieldProps &
  Omit<ComponentProps<Tag>, 'value' | 'onChange'> & { value: Value; onChange: (value: Value) => void };

function Field<Props extends FieldProps>({
  of: { label, name, hint, unit, fault, hideLabel, ...rest },
  children,
}: {
  of: Props;
  children: (control: ControlProps & Omit<Props, keyof FieldProps>) => ReactNode;
}) {
  const id = useId();
  const message = useFieldFault(name) || fault;
  const describedBy = message || hint ? `${id}-note` : undefined;
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
        {unit && <span className="unit"> ({unit})</span>}
      </label>
      {children({ id, name, 'aria-invalid': Boolean(message), 'aria-describedby': describedBy, ...rest })}
      {describedBy && (
        <p id={describedBy} className={message ? 'fault' : 'hint'} role={message ? 'alert' : undefined}>
          {message || hint}
        </p>
      )}
    </div>
  );
}

export function TextField({ onChange, ...props }: Controlled<'input'>) {
  return (
    <Field of={props}>{(control) => <input {...control} onChange={(e) => onChange(e.target.value)} />}</Field>
  );
}

/** Holds the text as typed: read it with `readNumber`. Text that is no number stops its form. */
export function NumberField({ fault, whole, ...props }: Controlled<'input'> & { whole?: boolean }) {
  const isFraction = whole && !Number.isInteger(readNumber(props.value) ?? 0);
  const problem = numberProblem(props.value) || (isFraction ? 'Enter a whole number.' : '');
  return (
    <TextField
      inputMode="decimal"
      autoComplete="off"
      ref={(input) => input?.setCustomValidity(problem)}
      fault={problem || fault}
      {...props}
    />
  );
}

export function TextArea({ onChange, ...props }: Controlled<'textarea'>) {
  return (
    <Field of={props}>
      {(control) => <textarea rows={3} {...control} onChange={(e) => onChange(e.target.value)} />}
    </Field>
  );
}

export interface Option<Value extends string> {
  value: Value;
  label: string;
}

export function SelectField<Value extends string>({
  options,
  onChange,
  ...props
}: Controlled<'select', Value> & { options: readonly Option<Value>[] }) {
  return (
    <Field of={props}>
      {(control) => (
        <select {...control} onChange={(e) => onChange(options[e.target.selectedIndex].value)}>
          {options.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckProps {
  label: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

export function CheckField({ label, onChange, ...rest }: CheckProps) {
  return (
    <label className="check">
      <input type="checkbox" {...rest} onChange={(e) => onChange(e.target.checked)} />
      <span>{label}</span>
    </label>
  );
}
