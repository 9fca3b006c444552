/** The runtime is written for Jackson 2. Where Jackson 3 has only renamed something, this gives its name. */
const inJackson3: readonly (readonly [RegExp, string])[] = [
  [/com\.fasterxml\.jackson/g, 'tools.jackson'],
  [/\bModule\b/g, 'JacksonModule'],
  [/\bJson(Serializer|Deserializer)\b/g, 'Value$1'],
  [/\bSerializerProvider\b/g, 'SerializationContext'],
  [/\bJsonMappingException\b/g, 'DatabindException'],
  [/ throws IOException/g, ''],
  [/\bIOException\b/g, 'JacksonException'],
  [/\.defaultInstance\(/g, '.createDefaultInstance('],
  [/\.nextFieldName\(/g, '.nextName('],
  [/\.fieldNames\(\)\.forEachRemaining/g, '.propertyNames().forEach'],
  [/\.getText\(/g, '.getString('],
  [/\.asText\(\)/g, '.asString("")'],
  [/\.isTextual\(/g, '.isString('],
  [/\.text(Node|Value)\(/g, '.string$1('],
  [/new ObjectMapper\(\)\.registerModule\((new ModelJson\(\))\)/g, 'JsonMapper.builder().addModule($1).build()'],
];

export const spelledFor = (jackson: string, code: string): string =>
  jackson === '3' ? inJackson3.reduce((text, [from, to]) => text.replace(from, to), code) : code;
