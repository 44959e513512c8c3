import type { LevelFragment } from '../generated/graphql.js';
import { fixed, money, signed, type Format } from '../ui/format.js';

/** Enough digits to tell the two sides apart, where the usual ones would read the same. */
function apart(from: number, to: number, format: Format): [string, string] {
  if (format(from) !== format(to)) return [format(from), format(to)];
  const decimals = Math.min(6, Math.ceil(-Math.log10(Math.abs(to - from))) + 1);
  return [fixed(from, Math.max(decimals, 1)), fixed(to, Math.max(decimals, 1))];
}

/** "before → after" where a figure has changed. One that is new is bold, and one that is gone is struck out. */
export function FromTo({ of: { from, to, changed }, format }: { of: LevelFragment; format: Format }) {
  if (!changed) return <span className="muted">{format(to ?? from)}</span>;
  if (from === null) return <strong>{format(to)}</strong>;
  if (to === null) return <del className="muted">{format(from)}</del>;
  const [before, after] = apart(from, to, format);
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
