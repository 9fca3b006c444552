/** What files store of their class diagrams, read without any of mdakit's readers. */
import { readFileSync } from 'node:fs';
import initSqlJs from 'sql.js';

const attributeIn = (tag, name) => new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
const all = (text, pattern) => text.match(pattern) ?? [];
const guidIn = (id) => `{${id.replace(/^EA.._|[{}]/g, '').replaceAll('_', '-')}}`.toUpperCase();
const place = (left, top, right, bottom) => [left, top, right - left, bottom - top].map(Number);

function inTables(rowsOf) {
  const guids = new Map(rowsOf('t_object').map((row) => [String(row.Object_ID), row.ea_guid]));
  const boxOf = (row) => ({
    subject: guidIn(guids.get(String(row.Object_ID)) ?? row.outside),
    place: place(row.RectLeft, 0 - row.RectTop, row.RectRight, 0 - row.RectBottom),
    sequence: Number(row.Sequence),
  });
  const boxes = rowsOf('t_diagramobjects');
  return rowsOf('t_diagram')
    .filter((row) => row.Diagram_Type === 'Logical')
    .map((row) => ({
      guid: guidIn(row.ea_guid),
      boxes: boxes.filter((it) => it.Diagram_ID === row.Diagram_ID).map(boxOf),
    }));
}

async function inSqlite(bytes) {
  const database = new (await initSqlJs()).Database(new Uint8Array(bytes).fill(1, 18, 20));
  return inTables((table) => {
    const [{ columns, values }] = database.exec(`SELECT * FROM ${table}`);
    return values.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
  });
}

async function inAccess(bytes) {
  const database = new (await import('mdb-reader')).default(bytes);
  return inTables((table) => database.getTable(table).getData());
}

const inNativeXml = (text) =>
  inTables((table) =>
    all(new RegExp(`<Table name="${table}">[^]*?</Table>`).exec(text)[0], /<Row>[^]*?<\/Row>/g).map((row) => ({
      ...Object.fromEntries(
        all(row, /<Column [^>]*>/g).map((it) => [attributeIn(it, 'name'), attributeIn(it, 'value')]),
      ),
      outside: attributeIn(row, 'Object_ID'),
    })),
  );

const inXmi = (text) =>
  all(text, /<diagram [^]*?<\/diagram>|<UML:Diagram [^]*?<\/UML:Diagram>/g)
    .filter((diagram) => /<properties [^>]*type="Logical"|tag="type" value="Logical"/.test(diagram))
    .map((diagram) => ({
      guid: guidIn(attributeIn(diagram, 'xmi[:.]id')),
      boxes: all(diagram, /<[\w:]+ geometry="Left=[^>]*>/g).map((tag) => ({
        subject: guidIn(attributeIn(tag, 'subject')),
        place: place(...all(attributeIn(tag, 'geometry'), /-?\d+/g)),
        sequence: Number(attributeIn(tag, 'seqno')),
      })),
    }));

function inStarUml(node) {
  if (!/^(UMLClass|ERD)Diagram$/.test(node._type)) return (node.ownedElements ?? []).flatMap(inStarUml);
  const boxes = node.ownedViews.filter((view) => !view.points);
  const placeOf = ({ left, top, width, height }) => [left, top, width, height].map(Math.round);
  return [{ name: node.name, boxes: boxes.map((view, at) => ({ place: placeOf(view), sequence: -at })) }];
}

/** Each with its GUID or name, and its boxes as `[x, y, width, height]`. The lowest sequence number is in front. */
export async function storedGeometryOf(path) {
  const bytes = readFileSync(path);
  if (path.endsWith('.qea')) return inSqlite(bytes);
  if (path.endsWith('.eap')) return inAccess(bytes);
  const text = bytes.toString('latin1');
  if (path.endsWith('.mdj')) return inStarUml(JSON.parse(text));
  return text.includes('<Table name="t_diagram">') ? inNativeXml(text) : inXmi(text);
}

/** Some exports also say, in UML's notation, where Enterprise Architect itself drew each line and label. */
export function drawnLinesOf(path) {
  const pointOf = (tag) => ['x', 'y'].map((axis) => Number(attributeIn(tag, axis)));
  return all(readFileSync(path, 'latin1'), /<umldi:Diagram [^]*?<\/umldi:Diagram>/g).flatMap((diagram) =>
    all(diagram, /<ownedElement xmi:type="umldi:UMLEdge"[^]*?<waypoint[^]*?<\/ownedElement>/g).map((edge) => ({
      diagram: guidIn(attributeIn(diagram, 'xmi:id')),
      connector: guidIn(attributeIn(edge, 'modelElement') ?? ''),
      points: all(edge, /<waypoint [^>]*>/g).map(pointOf),
      labels: all(edge, /<ownedElement [^>]*text="[^]*?<bounds [^>]*>/g).map((label) => ({
        text: attributeIn(label, 'text').replace(/^[-+#~]/, ''),
        centre: [pointOf(label)[0] + attributeIn(label, 'width') / 2, pointOf(label)[1] + 7],
      })),
    })),
  );
}
