import { useState } from 'react';
import { SelectField } from '../ui/fields.js';

/**
 * Which optional parts of the editor to show: those in use, and those asked for. One that was shown stays,
 * or it would vanish under the cursor as its last cell is cleared.
 */
export function useShown(used: readonly string[]) {
  const [asked, setAsked] = useState(used);
  const fresh = used.filter((key) => !asked.includes(key));
  if (fresh.length) setAsked([...asked, ...fresh]);
  return {
    has: (key: string) => asked.includes(key) || used.includes(key),
    add: (key: string) => setAsked([...asked, key]),
  };
}

interface AddSelectProps {
  label: string;
  choices: readonly { key: string; header: string }[];
  onAdd: (key: string) => void;
}

/** A list that acts when one of it is chosen. */
export function AddSelect({ label, choices, onAdd }: AddSelectProps) {
  if (!choices.length) return null;
  const options = [
    { value: '', label: `${label}…` },
    ...choices.map(({ key, header }) => ({ value: key, label: header })),
  ];
  return <SelectField label={label} hideLabel options={options} value="" onChange={onAdd} />;
}
