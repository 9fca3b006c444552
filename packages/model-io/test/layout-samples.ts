/** One diagram in each of Enterprise Architect's formats, and some of StarUML's. */
import { eaXmi, guid, id, starProject, tablesAsXmi1, umlClass } from './samples';

const black = 'BackColor=-1;BorderColor=0;FontColor=255;';
const flags = 'UseAlias=1;OpParams=1;HideParents=0;HideOps=1;';
const hidden = 'AttPkg=1;SPL=S_7A1C00=ABC123,DEF456:;';
const geometry = 'SX=3;SY=4;EX=0;EY=0;EDGE=2;$LLB=CX=17:CY=14:OX=2:OY=-5:HDN=0;LLT=;LMT=CX=0:CY=0:OX=0:OY=0:HDN=1;';
const lineStyle = 'Mode=3;EOID=B;SOID=A;Color=-1;LWidth=2;TREE=OR;';

/** In front first: a class, one from outside the file, and a text. */
const boxes = [
  [2, 10, 20, 110, 90, 'DUID=A;BCol=16711680;AttPri=0;fontsz=120;AttInh=1;Constraint=1;'],
  [3, 200, 20, 290, 90, 'DUID=B;BCol=-1;'],
  [4, 0, -30, 80, 0, ' DUID=C;'],
];

const parts = (tag) =>
  boxes
    .map(
      ([n, left, top, right, bottom, style], at) =>
        `<${tag} geometry="Left=${left};Top=${top};Right=${right};Bottom=${bottom};" subject="${id(n)}" seqno="${at + 1}" style="${style}"/>`,
    )
    .join('') + `<${tag} geometry="${geometry}Path=150:-40$150:7$;" subject="${id(5)}" style="${lineStyle}Hidden=0;"/>`;

const connector = (n, type, source, target, rest = '') =>
  `<connector xmi:idref="${id(n)}"><source xmi:idref="${id(source)}"/><target xmi:idref="${id(target)}"/>
   <properties ea_type="${type}"/>${rest}</connector>`;

export const xmi2 = eaXmi(
  `${umlClass(id(2), 'Order')}</packagedElement><umldi:Diagram xmi:id="${id(8)}"/><packagedElement xmi:type="uml:Package" xmi:id="${id(10, 'EAPK')}">`,
  `<elements><element xmi:idref="${id(2)}"><properties sType="Class"/><style appearance="${black}"/></element>
   <element xmi:idref="${id(4)}"><properties sType="Text" documentation="&lt;b&gt;Café&lt;/b&gt;"/><extendedProperties relatedlinks="idref1=${id(5)};"/></element></elements>
   <connectors>${connector(5, 'Association', 2, 3, '<appearance linecolor="65280"/>')}${connector(6, 'NoteLink', 4, 2)}</connectors>
   <diagrams><diagram xmi:id="${id(8)}"><model package="${id(1, 'EAPK')}" owner="${id(1, 'EAPK')}" parent="${id(2)}"/>
   <properties name="Main" type="Logical" documentation="All of it"/><style1 value="HighlightForeign=1;${flags}"/><style2 value="${hidden}"/>
   <elements>${parts('element')}</elements></diagram>
   <diagram xmi:id="${id(9)}"><properties name="Life" type="Statechart"/></diagram></diagrams>
   <EAStub xmi:id="${id(3)}" name="Money" UMLType="Class"/>`,
);

const tagged = (tags) =>
  `<UML:ModelElement.taggedValue>${Object.entries(tags)
    .map(([tag, value]) => `<UML:TaggedValue tag="${tag}" value="${value}"/>`)
    .join('')}</UML:ModelElement.taggedValue>`;

export const xmi1 = `${tablesAsXmi1.slice(0, tablesAsXmi1.indexOf('<UML:Class xmi.id'))}
<UML:Class xmi.id="${id(2)}" name="Order">${tagged({ ea_stype: 'Class', style: black })}</UML:Class>
<UML:Comment xmi.id="${id(4)}">${tagged({ ea_stype: 'Text', documentation: 'Café', relatedlinks: `idref1=${id(5)};` })}</UML:Comment>
<UML:Association xmi.id="${id(5)}">${tagged({ ea_type: 'Association', linecolor: 65280 })}<UML:Association.connection>
<UML:AssociationEnd type="${id(2)}"/><UML:AssociationEnd type="${id(3)}"/></UML:Association.connection></UML:Association>
</UML:Namespace.ownedElement></UML:Package></UML:Namespace.ownedElement></UML:Model>
<UML:Diagram xmi.id="${id(8)}" name="Main" diagramType="ClassDiagram" owner="${id(1, 'EAPK')}">
${tagged({ parent: id(2), documentation: 'All of it', EAStyle: `HighlightForeign=1;${flags}`, styleex: hidden })}
<UML:Diagram.element>${parts('UML:DiagramElement')}</UML:Diagram.element></UML:Diagram>
<UML:Diagram xmi.id="${id(9)}" diagramType="StateDiagram"/></XMI.content><XMI.extensions>
<EAStub xmi.id="${id(3)}" name="Money" UMLType="Class"/><EANoteLink xmi.id="${id(6)}" source="${id(4)}" target="${id(2)}"/>
</XMI.extensions></XMI>`;

const object = (n, Object_Type, Name, rest) => ({
  ...{ Object_ID: n, Object_Type, Name, Package_ID: 1, ea_guid: guid(n) },
  ...{ Note: '', PDATA4: '', Backcolor: -1, Bordercolor: -1, Fontcolor: -1, ...rest },
});

// prettier-ignore
export const rows = {
  t_package: [{ Package_ID: 1, Name: 'shop', Parent_ID: 0, ea_guid: guid(1) }],
  t_object: [object(2, 'Class', 'Order', { Bordercolor: 0, Fontcolor: 255 }), object(3, 'Unheard of', 'Money'), object(4, 'Text', '', { Note: 'Café', PDATA4: 'idref1=5;' })],
  t_connector: [[5, 'Association', 2, 3, 65280], [6, 'NoteLink', 4, 2, -1]].map(([n, Connector_Type, Start_Object_ID, End_Object_ID, LineColor]) =>
    ({ Connector_ID: n, Connector_Type, Start_Object_ID, End_Object_ID, LineColor, ea_guid: guid(n) })),
  t_diagram: [[8, 'Logical'], [9, 'Statechart']].map(([n, Diagram_Type]) =>
    ({ Diagram_ID: n, Package_ID: 1, ParentID: 2, Diagram_Type, Name: 'Main', Notes: 'All of it', ShowForeign: 1, AttPub: 1, PDATA: flags, StyleEx: hidden, ea_guid: guid(n) })),
  t_diagramobjects: boxes.map(([Object_ID, RectLeft, top, RectRight, bottom, ObjectStyle], at) =>
    ({ Diagram_ID: 8, Object_ID, RectLeft, RectTop: 0 - top, RectRight, RectBottom: 0 - bottom, Sequence: at + 1, ObjectStyle })),
  t_diagramlinks: [{ DiagramID: 8, ConnectorID: 5, Geometry: geometry, Style: lineStyle, Hidden: 0, Path: '150:-40;150:7;' }],
};

const ref = ($ref) => ({ $ref });
const view = (type, _id, left, rest) => ({
  _type: `${type}View`,
  _id,
  left,
  top: 10,
  width: 99.6,
  height: 40,
  ...rest,
});
const edge = (type, _id, tail, head, points, rest) => ({
  ...{ _type: `${type}View`, _id, tail: ref(tail), head: ref(head), points },
  ...rest,
});
const association = (_id) => ({
  _type: 'UMLAssociation',
  _id,
  end1: { reference: ref('a') },
  end2: { reference: ref('b') },
});

// prettier-ignore
export const starUml = starProject({ _type: 'UMLModel', _id: 'm', name: 'Model', ownedElements: [
  { _type: 'UMLSequenceDiagram', _id: 's' },
  { _type: 'UMLClass', _id: 'a', name: 'Order', attributes: [{ _id: 'a1', name: 'code' }], ownedElements: [association('x'), association('y')] },
  { _type: 'UMLPackage', _id: 'k', name: 'sales', ownedElements: [{ _type: 'UMLClass', _id: 'b', name: 'Line' },
    { _type: 'UMLClassDiagram', _id: 'd', name: 'Main', documentation: 'All of it', ownedViews: [
      view('UMLClass', 'va', 0, { model: ref('a'), fillColor: '#FFCC00', lineColor: '#000000', font: 'Arial;12;0', suppressOperations: true,
        subViews: [{ subViews: [{ model: ref('a1'), visible: false }] }] }),
      view('UMLClass', 'vb', 200, { model: ref('b'), fillColor: 'red"/>' }), view('UMLClass', 'vb2', 400, { model: ref('b') }),
      view('UMLNote', 'vn', 600, { text: 'Café' }), view('UMLFrame', 'vf', -5, { model: ref('k'), zIndex: -1 }), view('UMLText', 'vt', 0, { visible: false }),
      edge('UMLAssociation', 'vx', 'va', 'vb2', '50:49;50:80;450:80;450:49', { model: ref('x'), lineStyle: 2, headRoleNameLabel: ref('l'),
        subViews: [{ _id: 'l', text: '+lines', left: 410, top: 55, width: 30.2 }] }),
      edge('UMLNoteLink', 'vl', 'vn', 'vx', '600:30;450:80'), edge('UMLContainment', 'vc', 'vb', 'va', '250:30;50:30')] }] }] });

// prettier-ignore
export const starErd = starProject({ _type: 'ERDDataModel', _id: 'm', ownedElements: [
  { _type: 'ERDEntity', _id: 'a', name: 'team', columns: [{ _id: 'a1', _parent: ref('a'), name: 'code', primaryKey: true }],
    ownedElements: [{ _type: 'ERDRelationship', _id: 'r', end1: { reference: ref('a') }, end2: { reference: ref('b') } }] },
  { _type: 'ERDEntity', _id: 'b', name: 'player', columns: [{ _id: 'b1', _parent: ref('b'), name: 'team', referenceTo: ref('a1') }] },
  { _type: 'ERDDiagram', _id: 'd', name: 'Tables', ownedViews: [view('ERDEntity', 'va', 0, { model: ref('a') }), view('ERDEntity', 'vb', 200, { model: ref('b') }),
    edge('ERDRelationship', 'vr', 'va', 'vb', '50:49;50:80;250:80;250:30', { model: ref('r') })] }] });
