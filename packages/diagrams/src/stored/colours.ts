/** An author's colours as they are on a light ground, and as they stay readable on a dark one. */
import type { Colour } from '@mdakit/model';
import { palette } from '../style';

export interface Paint {
  readonly light: Colour;
  readonly dark: Colour;
}

const channelsOf = (colour: Colour): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

function mixed(colour: Colour, other: Colour, share: number): Colour {
  const others = channelsOf(other);
  const channels = channelsOf(colour).map((own, at) => Math.round(own + ((others[at] ?? 0) - own) * share));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

function luminanceOf(colour: Colour): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

/** As the accessibility guidelines measure it, from 1 to 21. */
function contrastOf(one: Colour, other: Colour): number {
  const ratio = luminanceOf(one) / luminanceOf(other);
  return Math.max(ratio, 1 / ratio);
}

/** The colour, moved towards black or white until it stands out from the ground. */
function readable(colour: Colour, ground: Colour, least: number): Colour {
  const pole = contrastOf('#000000', ground) > contrastOf('#ffffff', ground) ? '#000000' : '#ffffff';
  const steps = Array.from({ length: 10 }, (_, step) => mixed(colour, pole, step / 10));
  return steps.find((step) => contrastOf(step, ground) >= least) ?? pole;
}

const paper: Paint = { light: palette.paper[0], dark: palette.paper[1] };

export const fillOf = (colour: Colour): Paint => ({ light: colour, dark: mixed(colour, paper.dark, 0.75) });

export const strokeOf = (colour: Colour): Paint => ({ light: colour, dark: readable(colour, paper.dark, 4) });

/** Of the text in a box. Nothing where the theme's own colours will do. */
export function inkOf(ink: Colour | undefined, fill: Colour | undefined): Paint | undefined {
  if (ink === undefined && fill === undefined) return undefined;
  const ground = fill === undefined ? paper : fillOf(fill);
  return {
    light: readable(ink ?? palette.ink[0], ground.light, ink ? 2 : 4.5),
    dark: readable(ink === undefined || ink === '#000000' ? palette.ink[1] : ink, ground.dark, 5.5),
  };
}

const uses = { filled: 'fill', tinted: 'color', inked: 'color' } as const;

/** The attributes of a shape of some class that has a paint, for the rules of `diagramStyle`. */
export function painted(use: keyof typeof uses, paint: Paint | undefined, classes = ''): Record<string, string> {
  if (!paint) return classes ? { class: classes } : {};
  return { class: `${classes} ${use}`.trim(), [uses[use]]: paint.light, style: `--dark:${paint.dark}` };
}
