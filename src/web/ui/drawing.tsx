import { useLayoutEffect, useRef, useState } from 'react';

/** An SVG from `src/drawing`, which has escaped all text. It shrinks to fit. */
function Drawing({ svg }: { svg: string }) {
  return <div className="drawing" dangerouslySetInnerHTML={{ __html: svg }} />;
}

/** The drawing's margins, which come on top of the width asked for. */
const MARGINS = 24;
const LEAST_WIDTH = 320;

interface ChartProps {
  draw: (size: { width: number; height: number; heading: false }) => string;
  height?: number;
}

/** A plot drawn at the width that the page has for it, so that its text keeps its size. */
export function Chart({ draw, height = 320 }: ChartProps) {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={ref} style={{ minHeight: height }}>
      {width > 0 && (
        <Drawing svg={draw({ width: Math.max(LEAST_WIDTH, width - MARGINS), height, heading: false })} />
      )}
    </div>
  );
}
