export interface Choosing {
  selected: string | null;
  onChoose: (exchanger: string) => void;
}

/** An exchanger's name in a table, which opens it as a click in the diagram does. */
export function ExchangerLink({ name, selected, onChoose }: Choosing & { name: string }) {
  return (
    <button
      type="button"
      className="exchanger-link"
      aria-pressed={name === selected}
      onClick={() => onChoose(name)}
    >
      {name}
    </button>
  );
}
