/** Packages, elements and their features in Enterprise Architect's extension block. */
import { columnNamesOf, constraintsOf, isTable } from '@mdakit/model';
import type { Attribute, Element, ModelIndex, Operation, Package, Parameter, Tag } from '@mdakit/model';
import { writeOwnFacts } from '../xmi/own-facts';
import { idOf, markupOf, settings, writeCrossReferences, writeTags } from './ea-spelling';
import { umlTypeOf } from './standard-part';
import type { XmlWriter } from './xml-writer';

const bit = (flag: boolean | undefined): number => Number(flag === true);

export function describeItem(
  xml: XmlWriter,
  item: Package | Element,
  properties: object = {},
  project: object = {},
): void {
  const { alias, notes, stereotypes, scope = 'Public', author, version } = item;
  xml.element('properties', {
    documentation: markupOf(notes),
    alias,
    stereotype: stereotypes?.[0],
    scope: scope.toLowerCase(),
    ...properties,
  });
  xml.element('project', { author, version, ...project });
  writeTags(xml, item.guid, item.tags);
  writeCrossReferences(xml, item.guid, 'element', item);
}

function holderId(index: ModelIndex, guid: string): string | undefined {
  const holder = index.packageOf(guid);
  return holder && holder !== index.model.root ? idOf(holder.guid, 'EAPK') : undefined;
}

export function writePackage(xml: XmlWriter, holder: Package, index: ModelIndex): void {
  xml.element(
    'element',
    { 'xmi:idref': idOf(holder.guid, 'EAPK'), 'xmi:type': 'uml:Package', name: holder.name },
    () => {
      xml.element('model', {
        package2: idOf(holder.guid),
        package: holderId(index, holder.guid),
        ea_eleType: 'package',
      });
      describeItem(xml, holder, { sType: 'Package' });
      xml.element('flags', { isnamespace: holder.namespaceRoot && 1 });
      if (holder.linked) xml.element('mdakit', { linked: true });
    },
  );
}

export function writeElement(xml: XmlWriter, element: Element, index: ModelIndex, relatedlinks?: string): void {
  const { guid, name, isActive, isLeaf, isRoot, isSpecification, phase, status, complexity, language } = element;
  const [outer, association] = [index.outerOf(guid), index.associationOf(guid)];
  xml.element('element', { 'xmi:idref': idOf(guid), 'xmi:type': umlTypeOf(element), name }, () => {
    xml.element('model', { package: holderId(index, guid), owner: outer && idOf(outer.guid), ea_eleType: 'element' });
    const properties = {
      sType: element.kind,
      nType: association ? 17 : 0,
      isAbstract: element.abstract,
      isActive,
      isLeaf,
      isRoot,
      isSpecification,
    };
    describeItem(xml, element, properties, { phase, status, complexity, keywords: element.keyword });
    xml.element('code', {
      gentype: language ?? '<none>',
      product_name: isTable(element) ? language : undefined,
      genfile: element.filename,
      header1: element.header,
      header2: element.import,
      genlinks: element.parents
        ?.map((parent) => `${parent.implements ? 'Implements' : 'Parent'}=${parent.name};`)
        .join(''),
    });
    const { persistence, cardinality, multiplicity, visibility, concurrency } = element;
    xml.element('extendedProperties', {
      persistence,
      cardinality,
      multiplicity,
      visibility,
      concurrency,
      relatedlinks,
      conID: association && idOf(association.guid),
    });
    writeConstraints(xml, element, 'constraints', 'description');
    if (element.arguments) xml.element('mdakit', { arguments: element.arguments });
    const attributes = isTable(element) ? columnsOf(element) : element.attributes;
    if (attributes) xml.element('attributes', {}, () => attributes.forEach((it, at) => writeAttribute(xml, it, at)));
    if (element.operations)
      xml.element('operations', {}, () => element.operations?.forEach((it, at) => writeOperation(xml, it, at)));
  });
}

/** Enterprise Architect knows a constraint by its name, and has only invariants here. */
function writeConstraints(xml: XmlWriter, item: Element | Attribute, list: string, notes: string): void {
  const invariants = item.constraints?.filter(({ kind }) => !kind) ?? [];
  if (invariants.length === 0) return;
  xml.element(list, {}, () => {
    for (const { name, text } of invariants) {
      const stated = name ? { name, [notes]: markupOf(text) } : { name: text };
      xml.element(list.slice(0, -1), { ...stated, type: 'Invariant' });
    }
  });
}

/** Puts the facts of columns into the fields and tags in which Enterprise Architect keeps them. */
function columnsOf(table: Element): Attribute[] | undefined {
  const namesIn = (stereotype: 'PK' | 'FK'): Set<string> =>
    new Set(constraintsOf(table, stereotype).flatMap(columnNamesOf));
  const [primary, foreign] = [namesIn('PK'), namesIn('FK')];
  return table.attributes?.map(({ notNull, unique, autoNumber, ...column }) => {
    const numbering: Record<string, string> = autoNumber
      ? { AutoNum: 'True', StartNum: autoNumber.start, Increment: autoNumber.increment }
      : {};
    const tags: Tag[] = [
      ...(column.tags ?? []),
      ...Object.entries(numbering).map(([name, value]) => ({ name, value })),
    ];
    return {
      ...column,
      tags,
      allowDuplicates: notNull,
      static: unique,
      ordered: primary.has(column.name),
      collection: foreign.has(column.name),
    };
  });
}

function writeAttribute(xml: XmlWriter, attribute: Attribute, position: number): void {
  const { guid, name, scope = 'Public', type, length, precision, scale, container } = attribute;
  xml.element('attribute', { 'xmi:idref': idOf(guid), name, scope }, () => {
    xml.element('initial', { body: attribute.default });
    xml.element('documentation', { value: markupOf(attribute.notes) });
    xml.element('model', { ea_guid: guid });
    xml.element('properties', {
      type,
      length,
      precision,
      container,
      derived: bit(attribute.derived),
      collection: attribute.collection === true,
      static: bit(attribute.static),
      duplicates: bit(attribute.allowDuplicates),
      changeability: attribute.constant ? 'frozen' : 'changeable',
    });
    xml.element('coords', { ordered: bit(attribute.ordered), scale });
    xml.element('containment', { containment: attribute.containment ?? 'Not Specified', position });
    xml.element('stereotype', { stereotype: attribute.stereotypes?.[0] });
    xml.element('bounds', { lower: attribute.lowerBound ?? '1', upper: attribute.upperBound ?? '1' });
    xml.element('style', { value: attribute.alias });
    xml.element('styleex', { value: settings({ volatile: bit(attribute.volatile) }) });
    writeConstraints(xml, attribute, 'Constraints', 'notes');
    writeTags(xml, guid, attribute.tags);
    writeCrossReferences(xml, guid, 'attribute', attribute);
    writeOwnFacts(xml, { ...attribute, ordered: undefined, allowDuplicates: undefined });
  });
}

function writeOperation(xml: XmlWriter, operation: Operation, position: number): void {
  const { guid, name, scope = 'Public', parameters } = operation;
  xml.element('operation', { 'xmi:idref': idOf(guid), name, scope }, () => {
    xml.element('properties', { position });
    xml.element('stereotype', { stereotype: operation.stereotypes?.[0] });
    xml.element('model', { ea_guid: guid });
    xml.element('type', {
      type: operation.type,
      const: operation.constant === true,
      static: operation.static === true,
      isAbstract: operation.abstract === true,
      concurrency: operation.concurrency ?? 'Sequential',
      returnarray: bit(operation.returnArray),
      pure: bit(operation.pure),
      synchronized: operation.synchronized && '1',
      isQuery: operation.isQuery === true,
    });
    xml.element('behaviour', { value: markupOf(operation.behavior) });
    xml.element('code', { value: operation.code });
    xml.element('style', { value: operation.alias });
    xml.element('documentation', { value: markupOf(operation.notes) });
    writeTags(xml, guid, operation.tags);
    xml.element('parameters', {}, () => parameters?.forEach((parameter, at) => writeParameter(xml, parameter, at)));
    writeCrossReferences(xml, guid, 'operation', operation);
    writeOwnFacts(xml, operation);
  });
}

function writeParameter(xml: XmlWriter, parameter: Parameter, position: number): void {
  const { guid, type } = parameter;
  xml.element('parameter', { 'xmi:idref': idOf(guid), visibility: 'public' }, () => {
    xml.element('properties', { pos: position, type, const: parameter.fixed === true, ea_guid: guid });
    xml.element('styleex', { value: settings({ alias: parameter.alias }) });
    xml.element('documentation', { value: markupOf(parameter.notes) });
    writeTags(xml, guid, parameter.tags);
    writeCrossReferences(xml, guid, 'parameter', parameter);
    writeOwnFacts(xml, parameter);
  });
}
