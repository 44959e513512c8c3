import type { LevelFragment } from '../generated/graphql.js';
import { fixed, money, signed } from '../ui/format.js';

type Format = (value: number | null | undefined) => string;

/** Enough digits to tell the two sides apart, where the usual ones would read the same. */
function apart(from: number, to: number, format: Format): [string, string] {
  if (format(from) !== format(to)) return [format(from), format(to)];
  const decimals = Math.min(6, Math.ceil(-Math.log10(Math.abs(to - from))) + 1);
  return [fixed(from, Math.max(decimals, 1)), fixed(to, Math.max(decimals, 1))];
}

/** "before → after" where a figure has changed, and otherwise the figure. */
export function FromTo({ of: { from, to, changed }, format }: { of: LevelFragment; format: Format }) {
  if (!changed) return <span className="muted">{format(to ?? from)}</span>;
  const [before, after] = from === null || to === null ? [format(from), format(to)] : apart(from, to, format);
  return (
    <>
      <span className="muted">{before} →</span> <strong>{after}</strong>
    </>
  );
}

/** A saving runs left of the axis and an extra cost right of it, so that neither rests on its colour. */
export function CostBar({ delta, scale }: { delta: number; scale: number }) {
  const length = scale > 0 ? (50 * Math.abs(delta)) / scale : 0;
  return (
    <span className="cost-change">
      <span className="cost-bar" aria-hidden>
        <span
          className={delta < 0 ? 'saving' : 'extra'}
          style={{ left: `${delta < 0 ? 50 - length : 50}%`, width: `${length}%` }}
        />
      </span>
      <span>{signed(delta, money)}</span>
    </span>
  );
}
