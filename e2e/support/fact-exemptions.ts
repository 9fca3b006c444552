/** The facts that a target may leave out without a word. Each names the probes that it is for, and gives the reason. */
const beans = ['ejb-entity', 'ejb-session'];
const fromTemplates = ['cpp', 'php', 'vbnet'];
const code = ['java', 'csharp', 'typescript', 'python', ...fromTemplates, ...beans];
const schemas = ['xsd', 'wsdl'];

export const exemptions = [
  {
    targets: [...code, 'openapi'],
    facts: /\.(ordered|allowDuplicates)$/,
    reason: 'Many values are a list in any case, which keeps their order and takes repeats.',
  },
  {
    targets: ['java', 'vbnet', ...beans],
    facts: /lowerBound text/,
    reason: 'Any reference of Java or Visual Basic can be null.',
  },
  {
    targets: ['typescript', 'python', 'cpp', 'php', 'openapi'],
    facts: /^Parameter.collectionKind/,
    reason: 'A list is an array in any case.',
  },
  {
    targets: [...beans, 'ddl', 'openapi'],
    facts: /isLeaf/,
    reason:
      'What can be extended follows from the model alone: there is no bean, table or schema for another subclass.',
  },
  {
    targets: [...beans, 'ddl', ...schemas, 'openapi'],
    facts: /^TemplateParameter|memberType/,
    reason: 'The target has no generic types, and warns of the generic class itself.',
  },
  { targets: [...beans], facts: /^Operation.abstract/, reason: 'A bean implements every operation.' },
  {
    targets: ['ddl', 'xsd'],
    facts: /^Operation|^Parameter|notes (operation|parameter)/,
    reason: 'The target describes data, and has no operations.',
  },
  {
    targets: ['wsdl', 'openapi'],
    facts: /^Operation.(scope|static|abstract|code|behavior)/,
    reason: 'A service lists what can be called, and not how a class does it.',
  },
  {
    targets: schemas,
    facts: /ordered|^Parameter.collectionKind/,
    reason: 'Many values are a sequence of elements in any case, which has an order.',
  },
  {
    targets: ['ddl'],
    facts: /direction|navigability|role/,
    reason: 'A foreign key can be followed both ways, and is named after the end that it leads to.',
  },
  {
    targets: ['ddl', ...schemas],
    facts: /^(Attribute|ConnectorEnd).collectionKind/,
    reason: 'Whether values may repeat has a row of its own, and a set says no more than that.',
  },
  {
    targets: schemas,
    facts: /^ConnectorEnd.(aggregation|allowDuplicates)/,
    reason:
      'A document nests every linked object as a part, and may repeat it. The run warns where the model says otherwise.',
  },
  {
    targets: [...code, ...schemas, 'openapi'],
    facts: /^Annotated.tags (table|schema|column|index|unique)/,
    reason: 'It is about a table, or about all objects of a class, and the target describes one object.',
  },
  {
    targets: ['ddl'],
    facts: /^Constraint.kind derivation/,
    reason: 'A derived member has no column, however it is computed.',
  },
];
