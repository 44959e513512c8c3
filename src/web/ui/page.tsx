import { useId, type ReactNode } from 'react';
import { Link } from 'react-router';

export interface Crumb {
  label: string;
  to: string;
}

interface PageProps {
  title: string;
  crumbs?: readonly Crumb[];
  /** Beside the title */
  badges?: ReactNode;
  /** Under the title */
  meta?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, crumbs = [], badges, meta, actions, children }: PageProps) {
  return (
    <div className="page">
      <title>{[title, crumbs.at(-1)?.label, 'Heatloom'].filter(Boolean).join(' · ')}</title>
      <header className="page-header">
        <div className="page-heading">
          {crumbs.length > 0 && (
            <nav aria-label="Breadcrumb" className="crumbs">
              {crumbs.map(({ label, to }) => (
                <Link key={to} to={to}>
                  {label}
                </Link>
              ))}
            </nav>
          )}
          <div className="row">
            <h1>{title}</h1>
            {badges}
          </div>
          {meta && <div className="muted">{meta}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

interface PanelProps {
  title: string;
  note?: ReactNode;
  actions?: ReactNode;
  /** No padding: for a table or a list that reaches the edges. */
  flush?: boolean;
  children?: ReactNode;
}

export function Panel({ title, note, actions, flush, children }: PanelProps) {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={id}>
      <header className="panel-header">
        <div>
          <h2 id={id}>{title}</h2>
          {note && <p className="muted">{note}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      <div className={flush ? 'panel-flush' : 'panel-body stack'}>{children}</div>
    </section>
  );
}
