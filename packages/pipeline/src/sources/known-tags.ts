/** The tags that the built-in templates and generators read. A test holds the list to what they ask for. */
import { constraintTags, facetTags } from '@mdakit/expressions';

const byReader = {
  notation: `id pk key primaryKey unique uk static classifier readOnly final const frozen derived union optional nullable abstract
    ordered unordered nonunique list seq sequence set bag array volatile query variadic params required redefines subsets
    qualifier length precision scale documentation definition definitie description`,
  storage: `table tableName dbTable sqlTable joinTable collectionTable schema schemaName dbSchema sqlSchema tableSchema column
    columnName columnType dbColumn sqlColumn joinColumn uniqueKey uniqueConstraint uniqueTogether index indexed isId auto autoIncrement
    version rowVersion optimisticLock created createdAt createdDate creationTimestamp updated updatedAt lastModified
    lastModifiedDate updateTimestamp inheritance enumerations schemaType`,
  tables: `Owner Delete Update property Tablespace Type Engine Unsigned LengthType AutoNum StartNum Increment quoting alternative rule term end
    holds deferredKey deferredParts deferredReferences requiredCycles commonDataType dbmsDataType dbms attributeType
    notNull references foreignKey isWeak isWeakEntity autoNumber db`,
  code: `text constraint changeable members basePackage attribute_name typeParameters trait parameterList delegate new Attribute
    unsafe expressionBody ImplementsExplicit virtual override sealed extern async partial writeonly transient native
    generic genericConstraints className argumentName arguments initializer
    pointer strictfp throws annotations dependencies sourceSet framework project folder generate effect guard trigger weight`,
  json: 'jsonName jsonForm method path title server in httpStatus',
  xml: `anonymousRole attributeFormDefault contentType default defaultNamespace derivation distinct elementDerivation
    elementFormDefault fixed form fractionDigits globalElement maxOccurs memberNames minOccurs mixed modelGroup namespace
    nillable position processContents schemaLocation targetNamespace targetNamespacePrefix totalDigits unstatedEnds use
    whiteSpace xmlns parameterOrder style soapAction transport location address input output fault`,
};

export const knownTags: readonly string[] = [
  ...facetTags,
  ...Object.keys(constraintTags),
  ...Object.values(byReader).flatMap((names) => names.split(/\s+/)),
];

/** These are read only of a table that came from SQL, so in a diagram they have no effect and get the warning. */
export const scriptTags: readonly string[] =
  'exact value COLLATE modifier options generated stored numbering deferrable'.split(' ');
