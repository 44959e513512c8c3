import type { ReactNode } from 'react';
import type { Fault } from '../api/faults.js';
import type { Load } from '../api/use-load.js';
import type { Tone } from './badge.js';
import { Button, ButtonLink } from './button.js';
import { Page } from './page.js';

export function Loading({ children = 'Loading…' }: { children?: ReactNode }) {
  return (
    <p className="state loading" role="status">
      {children}
    </p>
  );
}

export function Empty({ children, action }: { children: ReactNode; action?: ReactNode }) {
  return (
    <div className="state">
      <p>{children}</p>
      {action}
    </div>
  );
}

interface NoticeProps {
  tone?: Tone;
  title?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, actions, children }: NoticeProps) {
  return (
    <div className={`notice tone-${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <div>
        {title && <strong className="notice-title">{title}</strong>}
        {children}
      </div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

const MOST_AT_FIRST = 6;

/** Nothing where there are none. A long list shows its first few until it is opened. */
export function Faults({ faults, tone = 'bad', ...rest }: { faults: readonly Fault[] } & NoticeProps) {
  if (!faults.length) return null;
  const list = (some: readonly Fault[]) => (
    <ul className={faults.length > 1 ? 'bullets' : undefined}>
      {some.map(({ message }, at) => (
        <li key={at}>{message}</li>
      ))}
    </ul>
  );
  const others = faults.slice(MOST_AT_FIRST);
  return (
    <Notice tone={tone} {...rest}>
      {list(faults.slice(0, MOST_AT_FIRST))}
      {others.length > 0 && (
        <details>
          <summary>{others.length} more</summary>
          {list(others)}
        </details>
      )}
    </Notice>
  );
}

interface LoadedProps<Data> {
  load: Load<Data>;
  waiting?: string;
  children: (data: Data) => ReactNode;
}

/** The loading and failed states of a query, and its content once there is some. */
export function Loaded<Data>({ load, waiting, children }: LoadedProps<Data>) {
  return (
    <>
      <Faults
        faults={load.faults}
        title={load.data ? 'This may be out of date' : 'This could not be loaded'}
        actions={<Button onClick={load.reload}>Try again</Button>}
      />
      {load.data ? children(load.data) : load.loading && <Loading>{waiting}</Loading>}
    </>
  );
}

export function NotFound({ what = 'page' }: { what?: string }) {
  return (
    <Page title={`No such ${what}`}>
      <Empty action={<ButtonLink to="/">Go to the dashboard</ButtonLink>}>
        This {what} does not exist, or it belongs to a team that you are not in.
      </Empty>
    </Page>
  );
}
