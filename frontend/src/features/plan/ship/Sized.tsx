import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import classes from "./ship.module.css";
import type { Size } from "./tiles";

/** Fills its parent, and tells a drawing how much room that is before the first paint. */
export function Sized({ children }: { children: (size: Size) => ReactNode }) {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={ref} className={classes.sized}>
      <div className={classes.drawing}>{size?.width && size.height ? children(size) : null}</div>
    </div>
  );
}
