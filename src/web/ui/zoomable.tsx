import { useLayoutEffect, useRef, useState, type SyntheticEvent } from 'react';
import { Button } from './button.js';
import './zoomable.css';

interface ZoomableProps {
  /** From `src/drawing`, which has escaped all text */
  svg: string;
  label: string;
  onChoose?: (exchanger: string) => void;
}

const ZOOM = { step: 1.25, least: 0.1, most: 4 };
/** Until it is zoomed, a drawing fills its place within these scales, at which its labels read well. */
const READABLE = { least: 0.7, most: 1.2 };

export const naturalWidth = (svg: string): number => Number(/ width="(\d+)"/.exec(svg)?.[1]);

const exchangerAt = (target: EventTarget | null): string | undefined =>
  target instanceof Element ? target.closest<SVGElement>('[data-exchanger]')?.dataset.exchanger : undefined;

/** A new picture replaces every element, so the focus has to be carried over. */
function replacePicture(holder: HTMLElement, svg: string): void {
  const focused = holder.contains(document.activeElement) ? exchangerAt(document.activeElement) : undefined;
  holder.innerHTML = svg;
  for (const button of holder.querySelectorAll<SVGElement>('[role="button"]')) {
    if (exchangerAt(button) === focused) button.focus({ preventScroll: true });
  }
}

/** Sideways only: `scrollIntoView` would move the page as well. */
function revealChosen(view: HTMLElement): void {
  const chosen = view.querySelector('[aria-pressed="true"]')?.getBoundingClientRect();
  const { left, right } = view.getBoundingClientRect();
  if (chosen && (chosen.left < left || chosen.right > right))
    view.scrollLeft += (chosen.left + chosen.right - left - right) / 2;
}

/** A drawing that can be zoomed, and scrolls where it is larger than its place. */
export function Zoomable({ svg, label, onChoose }: ZoomableProps) {
  const viewport = useRef<HTMLDivElement>(null);
  const picture = useRef<HTMLDivElement>(null);
  const centre = useRef({ x: 0.5, y: 0 });
  const [scale, setScale] = useState<number | null>(null);
  const width = naturalWidth(svg);

  useLayoutEffect(() => {
    if (picture.current) replacePicture(picture.current, svg);
    if (viewport.current) revealChosen(viewport.current);
  }, [svg]);
  useLayoutEffect(() => {
    const view = viewport.current;
    if (!view || scale === null) return;
    const { x, y } = centre.current;
    view.scrollTo(x * view.scrollWidth - view.clientWidth / 2, y * view.scrollHeight - view.clientHeight / 2);
  }, [scale]);

  function fit(): void {
    const fitting = (viewport.current?.clientWidth ?? width) / width;
    setScale(fitting < READABLE.least ? fitting : null);
  }
  function zoom(factor: number): void {
    const view = viewport.current;
    if (!view || !picture.current) return;
    centre.current = {
      x: (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth,
      y: scale === null ? 0 : (view.scrollTop + view.clientHeight / 2) / view.scrollHeight,
    };
    setScale(Math.min(ZOOM.most, Math.max(ZOOM.least, (picture.current.clientWidth / width) * factor)));
  }
  function choose(event: SyntheticEvent): void {
    const name = exchangerAt(event.target);
    if (name === undefined || !onChoose) return;
    event.preventDefault();
    onChoose(name);
  }

  return (
    <div className="zoomable">
      <div className="zoom-buttons" role="group" aria-label={`Zoom of ${label}`}>
        <Button small aria-label="Zoom out" onClick={() => zoom(1 / ZOOM.step)}>
          −
        </Button>
        <Button small aria-label="Zoom in" onClick={() => zoom(ZOOM.step)}>
          +
        </Button>
        <Button small onClick={fit}>
          Fit
        </Button>
      </div>
      <div
        ref={viewport}
        className={scale === null ? 'zoom-view' : 'zoom-view zoomed'}
        role="group"
        aria-label={label}
        tabIndex={0}
      >
        <div
          ref={picture}
          style={
            scale === null
              ? { minWidth: width * READABLE.least, maxWidth: width * READABLE.most }
              : { width: width * scale }
          }
          onClick={choose}
          onKeyDown={(event) => (event.key === 'Enter' || event.key === ' ') && choose(event)}
        />
      </div>
    </div>
  );
}
