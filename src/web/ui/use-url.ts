import { useParams, useSearchParams } from 'react-router';

/** A parameter that the route's path guarantees. */
export function usePathParam(name: string): string {
  return useParams()[name] ?? '';
}

/** A choice that belongs in the view's address, such as the period shown. */
export function useSearchParam(name: string): [string | null, (value: string | null) => void] {
  const [params, setParams] = useSearchParams();
  function set(value: string | null): void {
    const next = new URLSearchParams(location.search);
    if (value === null) next.delete(name);
    else next.set(name, value);
    setParams(next, { replace: true, preventScrollReset: true });
  }
  return [params.get(name), set];
}
