/** The settings of a diagram and of its boxes and lines, as Enterprise Architect spells them. */
import { deriveGuid, labelNames, shortGuid } from '@mdakit/model';
import type { Guid, StoredBox, StoredDiagram, StoredLabel, StoredLine, Visibility } from '@mdakit/model';
import { colourNumber, labelKeys, parameterDetails, routes, visibilityKeys } from '../layouts/ea-settings';
import { settings } from './ea-spelling';

export type Ends = Readonly<Record<'source' | 'target', Guid>>;

const flag = (value: boolean | undefined): number => Number(value === true);
const ifSet = (value: boolean | undefined): 1 | undefined => (value ? 1 : undefined);

/** By which lines name a box. */
const boxId = (subject: Guid, copy = 0): string => deriveGuid(subject, String(copy)).slice(1, 9);

export function diagramSettings(diagram: StoredDiagram): [first: string | undefined, second: string | undefined] {
  const hidden = diagram.boxes.flatMap(({ subject, hiddenFeatures }) =>
    hiddenFeatures ? `S_${shortGuid(subject)}=${hiddenFeatures.join()}:` : [],
  );
  const first = settings({
    ShowPrivate: 1,
    ShowProtected: 1,
    ShowPublic: 1,
    HideRelationships: 0,
    HighlightForeign: flag(diagram.namesPackages),
    PackageContents: flag(diagram.listsContents),
    HideParents: flag(!diagram.namesBases),
    Zoom: 100,
    OpParams: parameterDetails.indexOf(diagram.parameters),
    ShowOpRetType: 1,
    UseAlias: flag(diagram.usesAliases),
    HideElemStereo: flag(diagram.boxes.every(({ hidesStereotype }) => hidesStereotype)),
    ConnectorNotation: 'UML 2.1',
  });
  return [first, settings({ AttPkg: 1, SPL: hidden.join('') || undefined })];
}

export function boxSettings(box: StoredBox, copy: number): { geometry?: string; style?: string } {
  const { x, y, width, height } = box;
  const hidden = (kind: string, visibilities: readonly Visibility[] = []): Record<string, number> =>
    Object.fromEntries(visibilities.map((visibility) => [kind + visibilityKeys[visibility], 0]));
  return {
    geometry: settings({ Left: x, Top: y, Right: x + width, Bottom: y + height }),
    style: settings({
      DUID: boxId(box.subject, copy),
      BCol: colourNumber(box.fill),
      BFol: colourNumber(box.ink),
      LCol: colourNumber(box.border),
      fontsz: box.fontSize && Math.round(box.fontSize * 10),
      ...hidden('Att', box.hiddenAttributes),
      ...hidden('Op', box.hiddenOperations),
      AttInh: ifSet(box.showsInherited),
      Constraint: ifSet(box.showsConstraints),
      Notes: box.showsNotes ? 1000 : undefined,
      // Our own: Enterprise Architect has this for a whole diagram only.
      HideStereotype: ifSet(box.hidesStereotype),
    }),
  };
}

/** `X` and `Y` are our own. Enterprise Architect puts such a label at its usual place. */
function labelSettings({ hidden, width = 0, offset, at }: StoredLabel): string {
  const place = at ? `:X=${at.x}:Y=${at.y}` : '';
  return `CX=${width}:CY=13:OX=${offset?.x ?? 0}:OY=${offset?.y ?? 0}:HDN=${flag(hidden)}:BLD=0:ITA=0:UND=0:CLR=-1:ALN=0:DIR=0:ROT=0${place}`;
}

export function lineSettings(line: StoredLine, ends: Ends): { geometry?: string; style?: string } {
  const [start, end] = [line.source?.offset, line.target?.offset];
  const offsets = settings({ SX: start?.x ?? 0, SY: -(start?.y ?? 0), EX: end?.x ?? 0, EY: -(end?.y ?? 0) });
  const labels = labelNames.map((name) => [labelKeys[name], line.labels?.[name]] as const);
  const rest = settings({
    ...Object.fromEntries(labels.map(([key, label]) => [key, label ? labelSettings(label) : ''])),
    IRHS: '',
    ILHS: '',
    Path: (line.bends ?? []).map(({ x, y }) => `${x}:${-y}$`).join(''),
  });
  return {
    geometry: `${offsets}$${rest}`,
    style: settings({
      Mode: 3,
      EOID: boxId(ends.target, line.target?.copy),
      SOID: boxId(ends.source, line.source?.copy),
      Color: colourNumber(line.colour),
      LWidth: line.thickness ?? 0,
      TREE: [...routes].find(([, route]) => route === line.route)?.[0],
      Hidden: flag(line.hidden),
    }),
  };
}
