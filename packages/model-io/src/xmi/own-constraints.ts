/** Our exports list all constraints once more, since the dialect has no place for most kinds and holders, nor for where a key is written. */
import { sparse, type Annotated, type Constraint, type Draft, type ModelIndex } from '@mdakit/model';
import { addConstraint, endKey } from '../stated-constraints';
import type { XmlWriter } from '../xmi-export/xml-writer';
import { childrenOf, type XmlNode } from '../xml/xml-node';

const kinds = ['derivation', 'initial', 'body', 'precondition', 'postcondition'] as const;

export function writeOwnConstraints(xml: XmlWriter, { model, packages, elements, connectors }: ModelIndex): void {
  const write = (of: string, { constraints = [], tags = [] }: Annotated): void => {
    constraints.forEach(({ at, ...own }) => xml.element('rule', { of, ...own, ...at }));
    tags.forEach(({ at }, tag) => at && xml.element('rule', { of, tag, ...at }));
  };
  for (const item of [model.root, ...packages]) write(item.guid, item);
  for (const element of elements) {
    const { attributes = [], operations = [] } = element;
    for (const item of [element, ...attributes, ...operations, ...operations.flatMap((one) => one.parameters ?? [])])
      write(item.guid, item);
  }
  for (const connector of connectors) {
    write(connector.guid, connector);
    for (const side of ['source', 'target'] as const) write(endKey(connector.guid, side), connector[side]);
  }
}

export function readOwnConstraints(own: XmlNode, items: () => ReadonlyMap<string, Draft<Annotated>>): void {
  const rules = childrenOf(own, 'rule');
  const known = rules.length > 0 ? items() : undefined;
  for (const { attributes } of rules) {
    const { of = '', name = '', text = '', kind, tag, file, line, column } = attributes;
    const at = line ? { ...sparse({ file }), line: Number(line) || 1, column: Number(column) || 1 } : undefined;
    const rest = sparse<Partial<Constraint>>({ kind: kinds.find((one) => one === kind), at });
    const item = known?.get(of) ?? {};
    if (tag === undefined) addConstraint(item, { name, text, ...rest });
    else item.tags &&= item.tags.map((one, position) => (position === Number(tag) ? { ...one, ...rest } : one));
  }
}
