import type { ReactNode } from 'react';

/** A page that is one short form. */
export function Card({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="card">
      <title>{`${title} · Heatloom`}</title>
      <h1>{title}</h1>
      {children}
    </div>
  );
}
