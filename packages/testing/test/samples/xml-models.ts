import { association, cls, connector, enumeration, generalization, iface, modelOf, pkg } from '@mdakit/model/testing';
import { awkwardText } from './hard-models';

/** Properties of an item with a stereotype and tags. */
export const as = (stereotype, tags = {}) => ({
  stereotypes: [stereotype],
  tags: Object.entries(tags).map(([name, value]) => ({ name, value })),
});

const drawn = (name, stereotype, members = [], tags = {}, rest = {}) =>
  cls(name, members, { ...as(stereotype, tags), language: 'Java', ...rest });
const restricting = (name) => ({ parents: [{ name }] });

/** A schema as it is drawn with the XSD profile. */
export const profiledModel = modelOf(
  pkg(
    'orders',
    [
      drawn('order', 'XSDtopLevelElement'),
      drawn('comment', 'XSDtopLevelElement', [], {}, restricting('string')),
      drawn('lang', 'XSDtopLevelAttribute', [], {}, restricting('language')),
      drawn('OrderType', 'XSDcomplexType', [
        { is: 'count: integer', ...as('XSDelement', { position: '2', nillable: 'true' }) },
        { is: 'sku: Sku', ...as('XSDelement', { position: '1', maxOccurs: '2' }) },
        { is: 'id: positiveInteger', ...as('XSDattribute', { use: 'required' }) },
        { is: 'unit: token', ...as('XSDattribute', { default: 'kg' }) },
        { is: 'ref1: comment [0..1]', ...as('XSDelement', { anonymousRole: 'true' }) },
        'size: Size [0..1]',
        'sizes: Sizes [0..1]',
        'price: Price [0..1]',
        'box: Box [0..1]',
      ]),
      drawn('Sku', 'XSDsimpleType', [], { pattern: '\\d{3}', maxInclusive: '' }, restricting('string')),
      drawn('Small', 'XSDsimpleType', [], { minInclusive: '1', maxExclusive: '10' }, restricting('int')),
      drawn('Sizes', 'XSDsimpleType', [], { derivation: 'list' }, restricting('Small')),
      enumeration('Named', ['large']),
      drawn('Size', 'XSDunion'),
      drawn('Price', 'XSDcomplexType', [{ is: 'currency: string', ...as('XSDattribute') }], {}, restricting('decimal')),
      drawn('Box', 'XSDcomplexType', ['width: int', 'height: int [0..1]'], { modelGroup: 'all' }),
      drawn('Crate', 'XSDcomplexType', ['depth: int']),
      drawn('Text', 'XSDcomplexType', ['b: string [*]'], { mixed: 'true' }),
      drawn('RichText', 'XSDcomplexType', ['i: string [*]']),
      drawn('ShortText', 'XSDcomplexType', ['b: string [0..1]']),
      drawn('Payment', 'XSDchoice', ['card: string', 'cash: boolean']),
      drawn('Delivery', 'XSDgroup', ['street: string']),
      drawn('Audit', 'XSDattributeGroup', ['by: string [0..1]', 'language: lang [0..1]']),
      drawn('Extra', 'XSDany', [], { processContents: 'skip', minOccurs: '0' }),
      generalization('order', 'OrderType'),
      generalization('Size', 'Small'),
      generalization('Size', 'Named'),
      generalization('Crate', 'Box'),
      generalization('RichText', 'Text'),
      connector('Generalization', 'ShortText', 'Text', as('XSDrestriction')),
      ...['Payment', 'Delivery', 'Audit', 'Extra'].map((part) => association('OrderType', part)),
    ],
    as('XSDschema', {
      targetNamespace: 'urn:orders',
      targetNamespacePrefix: 'o',
      elementFormDefault: 'qualified',
      schemaLocation: 'v1/orders.xsd',
    }),
  ),
);

const parameter = (is, kind) => ({ is, kind });

export const serviceModel = modelOf(
  pkg('shop', [
    cls('Item', ['name: string', 'price: decimal [0..1]']),
    iface('Pingable', ['ping()']),
    iface('Store', [
      'find(name: string): Item',
      'find(name: string, tags: string [*], limit: int [0..1]): Item [*]',
      'drop(item: Item)',
      { name: 'count', parameters: [parameter('cursor: int', 'inout'), parameter('total: long', 'out')] },
      { is: 'hidden()', scope: 'Private' },
    ]),
    generalization('Store', 'Pingable'),
    pkg('odd one', [
      iface('顧客', [{ name: awkwardText, notes: awkwardText, parameters: [{ name: awkwardText }] }]),
      iface('CON', ['get(result: int, a b: date, aB: date): CON', 'getResponse(): Item', 'get2()', 'Item(): Item'], {
        notes: awkwardText,
      }),
    ]),
  ]),
);
