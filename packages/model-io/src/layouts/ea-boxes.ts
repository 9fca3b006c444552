import { shortGuid, sparse, visibilities, type Guid, type StoredBox, type Visibility } from '@mdakit/model';
import { colourIn, pixels, visibilityKeys, type Settings } from './ea-settings';

/** A box from its own settings and its diagram's, named as in XMI. */
export function eaBox(subject: Guid, own: Settings, diagram: Settings): StoredBox {
  const [left = 0, top = 0, right = 0, bottom = 0] = ['Left', 'Top', 'Right', 'Bottom'].map((side) =>
    pixels(own.get(side)),
  );
  const hidden = (kind: 'Att' | 'Op'): Visibility[] =>
    visibilities.filter(
      (visibility) =>
        diagram.get(`Hide${kind}s`) === '1' ||
        diagram.get(visibility === 'Package' ? 'AttPkg' : `Show${visibility}`) === '0' ||
        own.get(kind + visibilityKeys[visibility]) === '0',
    );
  const hiddenFeatures = diagram
    .get('SPL')
    ?.toUpperCase()
    .split(':')
    .find((entry) => entry.startsWith(`S_${shortGuid(subject)}=`));
  return sparse<StoredBox>({
    subject,
    x: Math.min(left, right),
    y: Math.min(top, bottom),
    width: Math.abs(right - left),
    height: Math.abs(bottom - top),
    fill: colourIn(own.get('BCol')),
    border: colourIn(own.get('LCol')),
    ink: colourIn(own.get('BFol')),
    fontSize: Math.max(0, pixels(own.get('fontsz'))) / 10 || undefined,
    hiddenAttributes: hidden('Att'),
    hiddenOperations: hidden('Op'),
    hiddenFeatures: hiddenFeatures?.match(/(?<=[=,])[^,]+/g) ?? undefined,
    hidesStereotype: diagram.get('HideElemStereo') === '1' || own.get('HideStereotype') === '1',
    showsInherited: own.get('AttInh') === '1',
    showsConstraints: diagram.get('ShowCons') === '1' || own.get('Constraint') === '1',
    showsNotes: diagram.get('ShowNotes') === '1' || pixels(own.get('Notes')) > 0,
  });
}
