/** The annotations in which Ecore keeps OCL. */
import { sparse, type Constraint } from '@mdakit/model';
import { childrenOf, valueOf, type XmlNode } from '../xml/xml-node';

const oclSource = /\/OCL(\/(Pivot|LPG|1\.0\.0\/\w+))?$/i;

const kindsByKey = new Map<string, Constraint['kind']>([
  ['derivation', 'derivation'],
  ['derive', 'derivation'],
  ['initial', 'initial'],
  ['init', 'initial'],
  ['body', 'body'],
  ['pre', 'precondition'],
  ['post', 'postcondition'],
]);

/** `name$message` is the text that is shown when `name` is broken. */
export const isOclDetail = ({ parent, attributes: { key = '' } }: XmlNode): boolean =>
  oclSource.test(parent?.attributes.source ?? '') &&
  /^e(Classifiers|StructuralFeatures|Operations)$/.test(parent?.parent?.name ?? '') &&
  !/\$|^documentation$/i.test(key);

const detailsOf = (node: XmlNode): XmlNode[] =>
  childrenOf(node, 'eAnnotations').flatMap((annotation) => childrenOf(annotation, 'details'));

function statedIn(node: XmlNode): Constraint[] {
  return detailsOf(node).flatMap((detail) => {
    const text = valueOf(detail, 'value')?.replace(/\r\n?/g, '\n').trim();
    if (!text || !isOclDetail(detail)) return [];
    const { key = '' } = detail.attributes;
    const [, word = '', own = ''] = /^([a-z]+)(?:_(.*))?$/s.exec(key) ?? [];
    const stated = node.name === 'eClassifiers' ? undefined : kindsByKey.get(word);
    const kind = stated === 'body' && node.name === 'eStructuralFeatures' ? 'derivation' : stated;
    return { name: kind ? own : key.replace(/^inv(ariant)?$/, ''), text, ...sparse({ kind }) };
  });
}

/** EMF calls an operation with these parameters when it validates an object. */
function isInvariant(operation: XmlNode): boolean {
  const [first, second] = childrenOf(operation, 'eParameters');
  return second !== undefined && /EDiagnosticChain$/.test(first?.attributes.eType ?? '');
}

export function constraintsIn(node: XmlNode): Constraint[] {
  if (node.name === 'eOperations' && isInvariant(node)) return [];
  const ofOperations = childrenOf(node, 'eOperations')
    .filter(isInvariant)
    .flatMap((operation) => statedIn(operation).map(({ text }) => ({ name: operation.attributes.name ?? '', text })));
  const stated = [...statedIn(node), ...ofOperations];
  // These are written in Java, so only their names are known.
  const listed = detailsOf(node).filter(({ attributes }) => attributes.key === 'constraints');
  const names = listed.flatMap((detail) => valueOf(detail, 'value')?.match(/\S+/g) ?? []);
  const others = node.name === 'eClassifiers' ? names.filter((name) => !stated.some((one) => one.name === name)) : [];
  return [...stated, ...others.map((text) => ({ name: '', text }))];
}
