import type { ComponentProps } from 'react';
import { Link, type LinkProps } from 'react-router';

interface Look {
  variant?: 'primary' | 'danger' | 'quiet';
  small?: boolean;
}

const classOf = ({ variant, small }: Look) => ['button', variant, small && 'small'].filter(Boolean).join(' ');

/** A busy button ignores clicks but keeps the focus, which a disabled one would lose. */
export function Button({
  variant,
  small,
  busy,
  onClick,
  ...rest
}: Look & { busy?: boolean } & ComponentProps<'button'>) {
  return (
    <button
      type="button"
      className={classOf({ variant, small })}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    />
  );
}

export function ButtonLink({ variant, small, ...rest }: Look & LinkProps) {
  return <Link className={classOf({ variant, small })} {...rest} />;
}
