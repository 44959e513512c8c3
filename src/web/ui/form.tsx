import { createContext, useContext, useEffect, useState, type ReactNode } from 'react';
import { isAbout, type Fault } from '../api/faults.js';
import type { ActionState } from '../api/use-action.js';
import { Button } from './button.js';
import { Faults } from './states.js';

type Claim = (name: string) => () => void;

const FormFaults = createContext<readonly Fault[]>([]);
const FormClaim = createContext<Claim | null>(null);

/** The messages about one field. The form lists only the faults that no field has claimed. */
export function useFieldFault(name: string | undefined): string {
  const faults = useContext(FormFaults);
  const claim = useContext(FormClaim);
  useEffect(() => (name ? claim?.(name) : undefined), [claim, name]);
  return faults.flatMap((fault) => (name && isAbout(fault, name) ? fault.message : [])).join(' ');
}

export interface FormProps {
  action: ActionState;
  onSubmit: () => unknown;
  /** The words on the button */
  submit: string;
  danger?: boolean;
  disabled?: boolean;
  /** Beside the button */
  buttons?: ReactNode;
  children?: ReactNode;
}

export function Form({ action, onSubmit, submit, danger, disabled, buttons, children }: FormProps) {
  const [claimed, setClaimed] = useState<string[]>([]);
  const [claim] = useState((): Claim => (name) => {
    setClaimed((names) => [...names, name]);
    return () => setClaimed((names) => names.filter((other) => other !== name));
  });
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (!action.busy) onSubmit();
      }}
    >
      <FormClaim value={claim}>
        <FormFaults value={action.faults}>{children}</FormFaults>
      </FormClaim>
      <Faults faults={action.faults.filter((fault) => !claimed.some((name) => isAbout(fault, name)))} />
      <div className="row form-buttons">
        <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={action.busy} disabled={disabled}>
          {submit}
        </Button>
        {buttons}
      </div>
    </form>
  );
}
