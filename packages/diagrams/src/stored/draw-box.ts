import type { StoredBox } from '@mdakit/model';
import { shape, type Shape } from '../shape';
import { fillOf, inkOf, painted, strokeOf } from './colours';
import type { Content } from './contents';
import { letterBox, letterText, scaleOf, type Lettering, type Size } from './lettering';

const fold = 10;

const tabOf = ({ width, height }: Size): Size => ({ width: Math.min(60, width / 2), height: Math.min(12, height / 4) });

function outlineOf({ form }: Content, size: Size): string {
  const { width: w, height: h } = size;
  const tab = tabOf(size);
  if (form === 'diamond') return `M0 ${h / 2}L${w / 2} 0L${w} ${h / 2}L${w / 2} ${h}Z`;
  if (form === 'oval') return `M0 ${h / 2}a${w / 2} ${h / 2} 0 1 0 ${w} 0a${w / 2} ${h / 2} 0 1 0 ${-w} 0Z`;
  if (form === 'note') return `M0 0H${w - fold}L${w} ${fold}V${h}H0ZM${w - fold} 0V${fold}H${w}`;
  if (form === 'package') return `M0 0H${tab.width}V${tab.height}H${w}V${h}H0ZM0 ${tab.height}H${tab.width}`;
  return `M0 0H${w}V${h}H0Z`;
}

function letteringOf(content: Content, box: StoredBox, top: number): Lettering {
  const isProse = content.form === 'note' || content.form === 'text' || content.form === 'boundary';
  const room = { width: box.width - (content.form === 'note' ? fold / 2 : 0), height: box.height - top };
  return isProse ? letterText(content.title, room, scaleOf(box)) : letterBox(content, room, scaleOf(box));
}

/** A box at its stored place and size. */
export function drawBox(content: Content, box: StoredBox): Shape {
  const { x, y, width, height, fill, border } = box;
  const { form, tone, isStandIn } = content;
  const d = outlineOf(content, box);
  const isDoubled = (content.isWeak === true || content.erdKind === 'multivalued') && Math.min(width, height) > 6;
  const isBare = form === 'text' || form === 'point';
  const usualGround =
    isBare || form === 'boundary' ? undefined : isStandIn && form !== 'note' ? 'paper' : `tone-${tone}`;
  const ground = fill === undefined ? usualGround && { class: usualGround } : painted('filled', fillOf(fill));
  const top = form === 'package' ? tabOf(box).height : 0;
  const { scale, parts } = letteringOf(content, box, top);
  const attributes = {
    ...painted('tinted', border === undefined ? undefined : strokeOf(border), 'figure'),
    // Only what the model holds can be selected.
    [isStandIn ? 'data-stand-in' : 'data-guid']: content.guid,
    transform: `translate(${x} ${y})`,
  };
  const inside = {
    ...painted('inked', inkOf(box.ink, fill)),
    transform: `translate(0 ${top}) scale(${scale.toFixed(3)})`,
  };
  return shape('g', attributes, [
    ground && shape('path', { d, ...ground }),
    form !== 'point' && shape('g', inside, parts),
    isDoubled &&
      shape('path', {
        d: outlineOf(content, { width: width - 6, height: height - 6 }),
        transform: 'translate(3 3)',
        class: 'stroke',
      }),
    shape(
      'path',
      isBare
        ? { d, class: 'outline', fill: 'none' }
        : { d, class: content.erdKind === 'derived' ? 'stroke outline dashed' : 'stroke outline' },
    ),
  ]);
}
