import { deriveGuid, fail, type Model, type Report } from '@mdakit/model';
import { Assembly } from '../assembly';
import type { EndDraft } from '../drafts';
import { describeNode } from '../ea/behaviour-facts';
import { eaConnector, eaEnd } from '../ea/ea-connectors';
import { describeElement, describePackage } from '../ea/ea-elements';
import { isSet, unlessNone, unlessZero } from '../ea/ea-values';
import { finishEaModel } from '../ea/finish-ea-model';
import { diagramsIn, layoutTables } from '../layouts/repository-diagrams';
import { notAModel } from '../messages';
import type { ReadOptions, SourceFile } from '../reader';
import { constraintOf, endKey, idsInLinks } from '../stated-constraints';
import { plainText } from '../text/markup';
import { connectorKindOf, eaElementKindOf, hasClassifier, omissionOf } from '../type-kinds';
import { codeOptionsIn, printingTemplatesIn } from './code-options';
import { tablesOf } from './read-tables';
import { guidOfRow, Repository, sortedBy } from './repository';
import { attributeInRow, operationInRow } from './repository-features';
import { addRecords, recordTables } from './repository-records';
import type { Row } from './rows';

// prettier-ignore
const tableNames = [
  't_package', 't_object', 't_attribute', 't_operation', 't_operationparams', 't_connector', 't_xref', 't_diagram',
  't_objectproperties', 't_attributetag', 't_operationtag', 't_connectortag', 't_taggedvalue', 't_genopt',
  't_roleconstraint', 't_template', ...recordTables,
];

/** The one mapping for `.qea`, `.eap`, `.eapx` and native XML. */
export async function read(file: SourceFile, options: ReadOptions, report: Report): Promise<Model> {
  const wanted = options.diagrams ? [...tableNames, ...layoutTables] : tableNames;
  const repository = new Repository(await tablesOf(file, wanted, options, report));
  if (!repository.tables.has('t_package')) {
    fail(notAModel('a database without the tables of Enterprise Architect', { file: file.name }));
  }
  const assembly = new Assembly(file.name, options.diagrams ? diagramsIn(repository) : undefined);
  for (const row of sortedBy(repository.rows('t_package'), 'package_id')) addPackage(row, repository, assembly);
  for (const row of repository.rows('t_object')) addElement(row, repository, assembly);
  for (const row of sortedBy(repository.rows('t_connector'), 'connector_id')) addConnector(row, repository, assembly);
  assembly.omit('diagrams', repository.rows('t_diagram').length);
  addRecords(repository, assembly.facts);
  assembly.facts.options = codeOptionsIn(repository.rows('t_genopt'));
  assembly.facts.templates = printingTemplatesIn(repository.rows('t_template'));
  return finishEaModel(assembly);
}

function commonFields(row: Row, repository: Repository): Parameters<typeof describePackage>[1] {
  return {
    alias: row.alias,
    notes: row.note,
    stereotype: row.stereotype,
    scope: row.scope,
    author: row.author,
    version: row.version,
    tags: repository.tags('t_objectproperties', 'object_id', row.object_id),
    xrefs: repository.crossReferences(row.ea_guid),
  };
}

/** Every package but a root has a second row, among the elements. */
function addPackage(row: Row, repository: Repository, assembly: Assembly): void {
  const [object = {}] = repository.where('t_object', 'ea_guid', row.ea_guid);
  const holder = { guid: guidOfRow(row, 'package'), name: row.name ?? '', namespaceRoot: isSet(row.namespace) };
  describePackage(holder, { ...commonFields(object, repository), notes: row.notes ?? object.note });
  assembly.addPackage(holder, repository.packageWithId(row.parent_id));
  const { abstract, complexity, pdata5: keywords, gentype, phase, status } = object;
  assembly.facts.note(holder.guid, {
    abstract: unlessZero(abstract),
    complexity,
    keywords,
    language: unlessNone(gentype),
    phase,
    status,
  });
  assembly.positions.set(holder.guid, Number(row.tpos) || 0);
}

function addElement(row: Row, repository: Repository, assembly: Assembly): void {
  const type = row.object_type ?? '';
  if (type === 'Package') return;
  const holder = repository.packageWithId(row.package_id);
  const guid = guidOfRow(row, holder ?? '');
  const isNested = repository.where('t_object', 'object_id', row.parentid).length > 0;
  const owner = isNested ? repository.objectIn(row, 'parentid') : holder;
  const kind = eaElementKindOf(type);
  if (type === 'Constraint') {
    assembly.constraints.add(owner, constraintOf(row.name, plainText(row.note)), guid);
    for (const line of idsInLinks(row.pdata4).flatMap((id) => repository.where('t_connector', 'connector_id', id)))
      assembly.constraints.link(guid, guidOfRow(line, ''));
  }
  if (!kind) return assembly.leaveOut(guid, omissionOf(type), owner);
  const members = (table: string): Row[] => sortedBy(repository.where(table, 'object_id', row.object_id), 'pos');
  const element = {
    guid,
    kind,
    name: row.name ?? '',
    classifier: hasClassifier(kind) ? repository.objectIn(row, 'classifier') : undefined,
    attributes: members('t_attribute').map((member) => attributeInRow(member, guid, repository)),
    operations: members('t_operation').map((member) => operationInRow(member, guid, repository)),
  };
  describeElement(element, {
    ...commonFields(row, repository),
    abstract: row.abstract,
    isActive: row.isactive,
    isLeaf: row.isleaf,
    isRoot: row.isroot,
    isSpecification: row.isspec,
    language: row.gentype,
    filename: row.genfile,
    header: row.header1,
    import: row.header2,
    phase: row.phase,
    status: row.status,
    complexity: row.complexity,
    keyword: row.pdata5,
    persistence: row.persistence,
    cardinality: row.cardinality,
    multiplicity: row.multiplicity,
    visibility: row.visibility,
    concurrency: row.concurrency,
    parents: row.genlinks,
  });
  describeNode(element, row.ntype);
  assembly.addElement(element, owner);
  assembly.facts.note(element.guid, { created: row.createddate, modified: row.modifieddate });
  assembly.positions.set(element.guid, Number(row.tpos) || 0);
}

function addConnector(row: Row, repository: Repository, assembly: Assembly): void {
  const kind = connectorKindOf(row.connector_type ?? '');
  if (row.connector_type === 'NoteLink') {
    const [start, end] = ['start_object_id', 'end_object_id'].map((column) => repository.objectIn(row, column));
    if (start && end) assembly.constraints.link(start, end);
  }
  if (!kind) return assembly.omit('other connectors');
  const [source, target] = [endInRow(row, 'source', repository), endInRow(row, 'dest', repository)];
  const connector = eaConnector(
    { guid: guidOfRow(row, source.element), kind, source, target },
    {
      name: row.name,
      notes: row.notes,
      stereotype: row.stereotype,
      direction: row.direction,
      subtype: row.subtype,
      style: row.styleex,
      data: [row.pdata1, row.pdata2, row.pdata3],
      sequenceNumber: row.seqno,
      associationClass: row.subtype === 'Class' ? repository.objectIn(row, 'pdata1') : undefined,
      tags: repository.tags('t_connectortag', 'elementid', row.connector_id),
      xrefs: repository.crossReferences(row.ea_guid),
    },
  );
  assembly.connectors.push(connector);
  for (const { connectorend = '', constraint, notes } of repository.where(
    't_roleconstraint',
    'connectorid',
    row.connector_id,
  )) {
    const side = /^s/i.test(connectorend) ? 'source' : 'target';
    assembly.constraints.add(endKey(connector.guid, side), constraintOf(constraint, plainText(notes)));
  }
  assembly.facts.noteConnector(connector.guid, {
    style: row.styleex,
    sourceStyle: row.sourcestyle,
    targetStyle: row.deststyle,
    virtual: row.virtualinheritance,
    access: row.linkaccess,
  });
}

function endInRow(row: Row, side: 'source' | 'dest', repository: Repository): EndDraft {
  const isSource = side === 'source';
  const column = isSource ? 'start_object_id' : 'end_object_id';
  return eaEnd(repository.objectIn(row, column) ?? deriveGuid('missing', row[column] ?? ''), {
    elementName: undefined,
    role: row[`${side}role`],
    notes: row[`${side}rolenote`],
    stereotype: row[`${side}stereotype`],
    multiplicity: row[`${side}card`],
    aggregation: row[`${side}isaggregate`],
    access: row[`${side}access`],
    scope: row[`${side}ts`],
    containment: row[`${side}containment`],
    changeable: row[`${side}changeable`],
    constraint: row[`${side}constraint`],
    qualifier: row[`${side}qualifier`],
    memberType: row[`${side}roletype`],
    ordered: row[`${side}isordered`],
    navigable: row[`${side}isnavigable`],
    style: row[`${side}style`],
    tags: repository.sharedTags(row.ea_guid, isSource ? 'ASSOCIATION_SOURCE' : 'ASSOCIATION_TARGET'),
    xrefs: repository.crossReferences(row.ea_guid, isSource ? 'Src' : 'Dest'),
  });
}
