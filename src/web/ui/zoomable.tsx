import { useLayoutEffect, useRef, useState, type SyntheticEvent } from 'react';
import { Button } from './button.js';
import './zoomable.css';

interface ZoomableProps {
  /** From `src/drawing`, which has escaped all text */
  svg: string;
  label: string;
  onChoose?: (exchanger: string) => void;
}

const ZOOM = { step: 1.25, least: 0.2, most: 4, mostWhenFitted: 1.35 };

export const naturalWidth = (svg: string): number => Number(/ width="(\d+)"/.exec(svg)?.[1]);

const exchangerAt = (target: EventTarget | null): string | undefined =>
  target instanceof Element ? target.closest<SVGElement>('[data-exchanger]')?.dataset.exchanger : undefined;

/** A new picture replaces every element, so the focus has to be carried over. */
function replacePicture(holder: HTMLElement, svg: string): void {
  const focused = holder.contains(document.activeElement) ? exchangerAt(document.activeElement) : undefined;
  holder.innerHTML = svg;
  for (const exchanger of holder.querySelectorAll<SVGElement>('[data-exchanger]')) {
    if (exchanger.dataset.exchanger === focused) exchanger.focus({ preventScroll: true });
  }
}

/** A drawing that fits its place until it is zoomed, and then scrolls. */
export function Zoomable({ svg, label, onChoose }: ZoomableProps) {
  const viewport = useRef<HTMLDivElement>(null);
  const picture = useRef<HTMLDivElement>(null);
  const centre = useRef({ x: 0.5, y: 0 });
  const [scale, setScale] = useState<number | null>(null);
  const width = naturalWidth(svg);

  useLayoutEffect(() => {
    if (picture.current) replacePicture(picture.current, svg);
  }, [svg]);
  useLayoutEffect(() => {
    const view = viewport.current;
    const { x, y } = centre.current;
    view?.scrollTo(
      x * view.scrollWidth - view.clientWidth / 2,
      y * view.scrollHeight - view.clientHeight / 2,
    );
  }, [scale]);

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
        <Button small busy={scale === null} onClick={() => setScale(null)}>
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
          style={scale === null ? { maxWidth: width * ZOOM.mostWhenFitted } : { width: width * scale }}
          onClick={choose}
          onKeyDown={(event) => (event.key === 'Enter' || event.key === ' ') && choose(event)}
        />
      </div>
    </div>
  );
}
