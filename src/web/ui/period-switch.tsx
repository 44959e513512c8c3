import { Switch } from './tabs.js';
import { useSearchParam } from './use-url.js';

export interface PeriodChoice {
  names: readonly string[];
  name: string;
  choose: (name: string) => void;
}

/** The period in the address, or the first. */
export function usePeriod(periods: readonly { name: string }[]): PeriodChoice {
  const [wanted, choose] = useSearchParam('period');
  const names = [...new Set(periods.map(({ name }) => name))];
  return { names, name: names.find((name) => name === wanted) ?? names[0], choose };
}

export function PeriodSwitch({ period: { names, name, choose } }: { period: PeriodChoice }) {
  if (names.length < 2) return null;
  return (
    <Switch
      label="Period"
      options={names.map((value) => ({ value, label: value }))}
      value={name}
      onChange={choose}
    />
  );
}
