import type { Shape } from '@mdakit/diagrams';
import { h, type ComponentChild, type VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { ValueOf } from '../api';
import { useCamera } from './camera';

interface Props {
  readonly diagram: ValueOf<'results/diagram'>;
  readonly selected: string;
  readonly select: (guid: string) => void;
}

export function Canvas({ diagram, selected, select }: Props): VNode {
  const frame = useRef<SVGSVGElement>(null);
  const drag = useRef<{ x: number; y: number; hasMoved: boolean } | undefined>(undefined);
  const { x, y, scale, bounds, fit, pan, zoom } = useCamera(frame, diagram);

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
