import { useId } from 'react';
import { NavLink } from 'react-router';
import { SelectField, type Option } from './fields.js';

export interface Tab {
  label: string;
  to: string;
  count?: number;
  /** It stays marked at the addresses below its own. */
  hasParts?: boolean;
}

/** Each tab is an address. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }) {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map((tab) => (
        <NavLink key={tab.to} to={tab.to} end={!tab.hasParts} preventScrollReset>
          {tab.label}
          {tab.count !== undefined && <span className="count">{tab.count}</span>}
        </NavLink>
      ))}
    </nav>
  );
}

interface SwitchProps<Value extends string> {
  label: string;
  options: readonly Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}

const LONGEST_SWITCH = 56;

/** One of a few, such as the period: radio buttons side by side, or a list where they would not fit. */
export function Switch<Value extends string>({ label, options, value, onChange }: SwitchProps<Value>) {
  const name = useId();
  if (options.map((option) => option.label).join('   ').length > LONGEST_SWITCH) {
    return <SelectField hideLabel label={label} options={options} value={value} onChange={onChange} />;
  }
  return (
    <div className="switch" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <span>{option.label}</span>
        </label>
      ))}
    </div>
  );
}
