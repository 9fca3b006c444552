/** Diagrams in the tables of a project file or of native XML. */
import type { Guid } from '@mdakit/model';
import { eaGuid, isSet, settingOf } from '../ea/ea-values';
import { guidOfRow, sortedBy, type Repository } from '../repository/repository';
import type { Row } from '../repository/rows';
import { idsInLinks } from '../stated-constraints';
import { settings } from '../xmi-export/ea-spelling';
import { EaDiagrams, type EaDiagram } from './ea-diagrams';

export const layoutTables = ['t_diagramobjects', 't_diagramlinks'];

export function diagramsIn(repository: Repository): EaDiagrams {
  const diagrams = new EaDiagrams();
  const connectorsWithId = (id: string | undefined): Guid[] =>
    repository.where('t_connector', 'connector_id', id).map((row) => guidOfRow(row, ''));
  for (const row of repository.rows('t_object')) {
    diagrams.objects.set(eaGuid(row.ea_guid ?? ''), {
      type: row.object_type,
      name: row.name,
      alias: row.alias,
      notes: row.note,
      appearance: settings({ BackColor: row.backcolor, BorderColor: row.bordercolor, FontColor: row.fontcolor }),
      about: idsInLinks(row.pdata4).flatMap(connectorsWithId),
    });
  }
  for (const row of repository.rows('t_connector')) diagrams.colourLine(guidOfRow(row, ''), row.linecolor);
  for (const row of sortedBy(repository.rows('t_diagram'), 'tpos')) {
    const boxes = repository.where('t_diagramobjects', 'diagram_id', row.diagram_id).flatMap((box) => {
      const subject = repository.objectIn(box, 'object_id');
      return subject ? { subject, sequence: box.sequence, settings: boxSettings(box) } : [];
    });
    const lines = repository.where('t_diagramlinks', 'diagramid', row.diagram_id).flatMap((line) =>
      connectorsWithId(line.connectorid).map((subject) => ({
        subject,
        sequence: undefined,
        settings: lineSettings(line),
      })),
    );
    diagrams.add({ ...headOf(row, repository), parts: [...boxes, ...lines] });
  }
  return diagrams;
}

const bit = (flag: string | undefined): number | undefined => (flag === undefined ? undefined : Number(isSet(flag)));

function headOf(row: Row, repository: Repository): Omit<EaDiagram, 'parts'> {
  const holder = repository.packageWithId(row.package_id);
  const renamed = settings({
    ShowPublic: bit(row.attpub),
    ShowProtected: bit(row.attpro),
    ShowPrivate: bit(row.attpri),
    HighlightForeign: bit(row.showforeign),
    PackageContents: bit(row.showpackagecontents),
    HideRelationships: settingOf(row.pdata, 'HideRel'),
    HideElemStereo: settingOf(row.pdata, 'HideEStereo'),
  });
  return {
    guid: guidOfRow(row, holder ?? ''),
    name: row.name,
    type: row.diagram_type,
    owners: [repository.objectIn(row, 'parentid'), holder],
    notes: row.notes,
    settings: [renamed, row.pdata, row.styleex].join(';'),
  };
}

function boxSettings({ rectleft = '0', recttop, rectright, rectbottom, objectstyle }: Row): string {
  const place = { Left: rectleft, Top: -Number(recttop), Right: rectright, Bottom: -Number(rectbottom) };
  return [settings(place), objectstyle].join('');
}

function lineSettings({ path, hidden, geometry, style }: Row): string {
  return [settings({ Path: path?.replaceAll(';', '$'), Hidden: bit(hidden) }), geometry, style].join(';');
}
