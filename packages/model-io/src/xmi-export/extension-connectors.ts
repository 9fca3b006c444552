import { deriveGuid, hasStereotype, type Connector, type ConnectorKind } from '@mdakit/model';
import { writeOwnFacts } from '../xmi/own-facts';
import { idOf, markupOf, settings, writeCrossReferences, writeTags } from './ea-spelling';
import type { StandardPart } from './standard-part';

const storedKinds: Partial<Record<ConnectorKind, string>> = { Realization: 'Realisation', Transition: 'StateFlow' };

/** A connector in Enterprise Architect's extension block. */
export function writeConnector(standard: StandardPart, connector: Connector, position: number): void {
  const { xml } = standard;
  const { guid, kind, name, source, target, origin, associationClass, substitutions } = connector;
  xml.element('connector', { 'xmi:idref': idOf(guid), name: name || undefined }, () => {
    writeEnd(standard, connector, 'source');
    writeEnd(standard, connector, 'target');
    xml.element('model', { ea_localid: position + 1 });
    const strength = (source.aggregation ?? target.aggregation) === 'composite' ? 'Strong' : 'Weak';
    xml.element('properties', {
      ea_type: storedKinds[kind] ?? kind,
      subtype: associationClass ? 'Class' : kind === 'Aggregation' ? strength : undefined,
      stereotype: connector.stereotypes?.[0],
      direction: connector.direction ?? 'Unspecified',
    });
    xml.element('documentation', { value: markupOf(connector.notes) });
    xml.element('extendedProperties', { associationclass: associationClass && idOf(associationClass) });
    const namesKeys =
      hasStereotype(connector, 'FK') && [source.role, target.role].every((role) => role && !/[:;]/.test(role));
    const style = settings({
      alias: connector.alias,
      Transformation: origin?.namespace,
      TransformedName: origin?.name,
      Source: origin?.source,
      FKINFO: namesKeys ? `SRC=${source.role}:DST=${target.role}:` : undefined,
    });
    xml.element('style', { value: style });
    writeCrossReferences(xml, guid, 'connector', { stereotypes: connector.stereotypes });
    writeTags(xml, guid, connector.tags);
    if (substitutions)
      xml.element('mdakit', {}, () => substitutions.forEach((it) => xml.element('substitution', { ...it })));
  });
}

function writeEnd(standard: StandardPart, connector: Connector, side: 'source' | 'target'): void {
  const { xml, index } = standard;
  const end = connector[side];
  const element = index.element(end.element);
  xml.element(side, { 'xmi:idref': standard.referenceTo(end.element, end.elementName) }, () => {
    xml.element('model', { type: element?.kind, name: element?.name ?? end.elementName });
    xml.element('role', {
      name: end.role,
      visibility: end.access ?? 'Public',
      targetScope: end.scope ?? 'instance',
      stereotype: end.stereotypes?.[0],
      type: end.memberType,
    });
    xml.element('type', {
      multiplicity: end.multiplicity,
      aggregation: end.aggregation ?? 'none',
      containment: end.containment ?? 'Unspecified',
    });
    xml.element('constraints', { constraint: end.constraint, qualifier: end.qualifier });
    xml.element('modifiers', {
      isOrdered: end.ordered === true,
      changeable: end.changeable ?? 'none',
      isNavigable: end.navigability === 'Navigable',
    });
    const style = settings({
      Derived: Number(end.derived === true),
      AllowDuplicates: Number(end.allowDuplicates === true),
      Navigable: end.navigability ?? 'Unspecified',
      alias: end.alias,
    });
    xml.element('style', { value: style });
    xml.element('documentation', { value: markupOf(end.notes) });
    writeCrossReferences(xml, connector.guid, side === 'source' ? 'connectorSrcEnd' : 'connectorDestEnd', end);
    writeTags(xml, deriveGuid(connector.guid, side), end.tags);
    writeOwnFacts(xml, { ...end, ordered: undefined, allowDuplicates: undefined });
  });
}
