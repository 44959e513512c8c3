import { useEffect, useRef, type ReactNode } from 'react';

/** A button that discloses links and buttons. */
export function Menu({ label, children }: { label: ReactNode; children: ReactNode }) {
  const ref = useRef<HTMLDetailsElement>(null);
  const close = () => ref.current?.removeAttribute('open');
  function closeAndReturn(): void {
    close();
    ref.current?.querySelector('summary')?.focus();
  }
  useEffect(() => {
    const closeFromOutside = ({ target }: Event) => {
      if (target instanceof Node && !ref.current?.contains(target)) close();
    };
    const events = ['pointerdown', 'focusin'];
    for (const name of events) document.addEventListener(name, closeFromOutside);
    return () => events.forEach((name) => document.removeEventListener(name, closeFromOutside));
  }, []);
  return (
    <details ref={ref} className="menu" onKeyDown={({ key }) => key === 'Escape' && closeAndReturn()}>
      <summary className="button">{label}</summary>
      <div className="menu-items" onClick={closeAndReturn}>
        {children}
      </div>
    </details>
  );
}
