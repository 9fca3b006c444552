import type { Shape } from '@mdakit/diagrams';
import { h, type ComponentChild, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ValueOf } from '../api';

interface Props {
  readonly diagram: ValueOf<'results/diagram'>;
  readonly selected: string;
  readonly select: (guid: string) => void;
}

/** Below this scale text cannot be read, so a diagram opens at its selection rather than whole. */
const legible = 0.55;

export function Canvas({ diagram, selected, select }: Props): VNode {
  const frame = useRef<SVGSVGElement>(null);
  const drag = useRef<{ x: number; y: number; hasMoved: boolean } | undefined>(undefined);
  const [{ x, y, scale }, setCamera] = useState({ x: 0, y: 0, scale: 1 });
  const bounds = (): DOMRect => frame.current?.getBoundingClientRect() ?? new DOMRect();
  const fitting = (): number => Math.min(1.15, bounds().width / diagram.width, bounds().height / diagram.height);
  const lookAt = (atX: number, atY: number, to: number): void => {
    const offset = (room: number, size: number, at: number): number =>
      size * to <= room ? (room - size * to) / 2 : Math.min(0, Math.max(room - size * to, room / 2 - at * to));
    setCamera({
      x: offset(bounds().width, diagram.width, atX),
      y: offset(bounds().height, diagram.height, atY),
      scale: to,
    });
  };
  const fit = (): void => lookAt(0, 0, fitting());
  const pan = (right: number, down: number): void =>
    setCamera((old) => ({ ...old, x: old.x + right, y: old.y + down }));
  const zoom = (factor: number, atX = bounds().width / 2, atY = bounds().height / 2): void =>
    setCamera((old) => {
      const by = Math.max(0.05, Math.min(4, old.scale * factor)) / old.scale;
      return { x: atX - (atX - old.x) * by, y: atY - (atY - old.y) * by, scale: old.scale * by };
    });

  const shown = useRef('');
  useLayoutEffect(() => {
    const identity = `${diagram.key} ${diagram.width} ${diagram.height}`;
    const isNew = shown.current !== identity;
    shown.current = identity;
    const room = bounds();
    const figure = frame.current?.querySelector('.selected')?.closest('.figure')?.getBoundingClientRect();
    if (!figure) return isNew ? fit() : undefined;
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

  const content = useMemo(() => {
    const drawn = (part: Shape | string): ComponentChild => {
      if (typeof part === 'string') return part;
      const guid = String(part.attributes['data-guid']);
      const classes = [part.attributes['class'], guid === selected && 'selected', diagram.marks[guid]];
      return h(
        part.tag as string,
        { ...part.attributes, class: classes.filter(Boolean).join(' ') },
        part.children.map(drawn),
      );
    };
    return <>{diagram.shapes.map(drawn)}</>;
  }, [diagram, selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const action = {
      ArrowLeft: () => pan(60, 0),
      ArrowRight: () => pan(-60, 0),
      ArrowUp: () => pan(0, 60),
      ArrowDown: () => pan(0, -60),
      '+': () => zoom(1.25),
      '=': () => zoom(1.25),
      '-': () => zoom(0.8),
      '0': fit,
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
  const onPointerMove = ({ clientX, clientY, pointerId, buttons }: PointerEvent): void => {
    const from = drag.current;
    if (!from || buttons === 0 || (!from.hasMoved && Math.hypot(clientX - from.x, clientY - from.y) < 4)) return;
    frame.current?.setPointerCapture(pointerId);
    pan(clientX - from.x, clientY - from.y);
    drag.current = { x: clientX, y: clientY, hasMoved: true };
  };
  const onClick = ({ target }: MouseEvent): void => {
    const guid = (target as Element).closest('[data-guid]')?.getAttribute('data-guid');
    if (guid && !drag.current?.hasMoved) select(guid);
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    zoom(
      Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.0015 : 0.05)),
      event.clientX - bounds().x,
      event.clientY - bounds().y,
    );
  };

  return (
    <div class="canvas">
      <svg
        ref={frame}
        class="diagram"
        tabindex={0}
        aria-label="Arrow keys pan, plus and minus zoom, 0 fits"
        onPointerDown={({ clientX, clientY }) => (drag.current = { x: clientX, y: clientY, hasMoved: false })}
        {...{ onKeyDown, onPointerMove, onClick, onWheel }}
      >
        <g transform={`translate(${x} ${y}) scale(${scale})`}>{content}</g>
      </svg>
      <div class="zoom">
        <button aria-label="Zoom out" onClick={() => zoom(0.8)}>
          −
        </button>
        <button aria-label="Zoom in" onClick={() => zoom(1.25)}>
          +
        </button>
        <button onClick={fit}>Fit</button>
      </div>
    </div>
  );
}
