import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ValueOf } from '../api';

/** Below this scale text cannot be read, so a package's diagram opens at its selection rather than whole. */
const legible = 0.55;

interface Camera extends Readonly<Record<'x' | 'y' | 'scale', number>> {
  readonly bounds: () => DOMRect;
  readonly fit: () => void;
  readonly pan: (right: number, down: number) => void;
  /** Around a point of the frame; by default its middle. */
  readonly zoom: (factor: number, atX?: number, atY?: number) => void;
}

/** Which part of a diagram is in sight. It follows the selection, and a fitted diagram stays so when its frame changes. */
export function useCamera(frame: RefObject<SVGSVGElement | null>, diagram: ValueOf<'results/diagram'>): Camera {
  const [{ x, y, scale, isFitted }, setCamera] = useState({ x: 0, y: 0, scale: 1, isFitted: false });
  const bounds = (): DOMRect => frame.current?.getBoundingClientRect() ?? new DOMRect();
  const fitting = (): number => Math.min(1.15, bounds().width / diagram.width, bounds().height / diagram.height);
  const lookAt = (atX: number, atY: number, to: number): void => {
    const offset = (room: number, size: number, at: number): number =>
      size * to <= room ? (room - size * to) / 2 : Math.min(0, Math.max(room - size * to, room / 2 - at * to));
    setCamera({
      x: offset(bounds().width, diagram.width, atX),
      y: offset(bounds().height, diagram.height, atY),
      scale: to,
      isFitted: to === fitting(),
    });
  };
  const fit = (): void => lookAt(0, 0, fitting());
  const pan = (right: number, down: number): void =>
    setCamera((old) => ({ ...old, x: old.x + right, y: old.y + down, isFitted: false }));
  const zoom = (factor: number, atX = bounds().width / 2, atY = bounds().height / 2): void =>
    setCamera((old) => {
      const by = Math.max(0.05, Math.min(4, old.scale * factor)) / old.scale;
      return { x: atX - (atX - old.x) * by, y: atY - (atY - old.y) * by, scale: old.scale * by, isFitted: false };
    });

  const shown = useRef('');
  useLayoutEffect(() => {
    const identity = `${diagram.key} ${diagram.width} ${diagram.height}`;
    const isNew = shown.current !== identity;
    shown.current = identity;
    const room = bounds();
    const figure = frame.current?.querySelector('.selected')?.closest('.figure')?.getBoundingClientRect();
    if (!figure || (isNew && diagram.opensWhole)) return isNew ? fit() : undefined;
    const isInSight =
      figure.right > room.left && figure.left < room.right && figure.bottom > room.top && figure.top < room.bottom;
    if (!isNew && isInSight) return undefined;
    const to = !isNew ? scale : fitting() < legible ? 0.8 : fitting();
    return lookAt(
      (figure.x + figure.width / 2 - room.x - x) / scale,
      (figure.y + figure.height / 2 - room.y - y) / scale,
      to,
    );
  }, [diagram]);

  useLayoutEffect(() => {
    if (!isFitted || !frame.current) return undefined;
    const observer = new ResizeObserver(fit);
    observer.observe(frame.current);
    return () => observer.disconnect();
  }, [isFitted, diagram]);

  return { x, y, scale, bounds, fit, pan, zoom };
}
