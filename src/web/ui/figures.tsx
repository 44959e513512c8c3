import type { ReactNode } from 'react';

function Quantity({ value, unit }: { value: string; unit?: string }) {
  return (
    <span className="quantity">
      {value}
      {unit && /\d/.test(value) && <span className="unit"> {unit}</span>}
    </span>
  );
}

export interface Figure {
  label: string;
  value: ReactNode;
  unit?: string;
  note?: ReactNode;
}

type FigureList = { items: readonly (Figure | false | null | undefined)[] };

function Figures({ items, className }: FigureList & { className: string }) {
  return (
    <dl className={className}>
      {items
        .flatMap((item) => item || [])
        .map(({ label, value, unit, note }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {typeof value === 'string' && unit ? <Quantity value={value} unit={unit} /> : value}
              {note && <small>{note}</small>}
            </dd>
          </div>
        ))}
    </dl>
  );
}

/** The few headline figures of a view, in a strip. */
export const Stats = ({ items }: FigureList) => <Figures items={items} className="stats" />;

/** Labels and values, one pair a line. */
export const Facts = ({ items }: FigureList) => <Figures items={items} className="facts" />;
