import { indexOf, isTable } from '@mdakit/model';

/** Each table's columns and keys by its name, in a form that does not depend on their order. */
export function shapesOf(model, isWanted = () => true) {
  const index = indexOf(model);
  const tables = index.elements.filter((element) => isTable(element) && isWanted(element));
  const shapeOf = ({ guid, attributes = [], operations = [] }) => {
    const keys = (stereotype) => operations.filter(({ stereotypes }) => stereotypes?.includes(stereotype));
    const columnsOf = (key) => (key?.parameters ?? []).map(({ name }) => name);
    const referenced = ({ name }) =>
      index.element(
        index.connectorsOf(guid).find(({ source }) => source.element === guid && source.role === name)?.target.element,
      )?.name;
    return {
      columns: attributes.map(({ name }) => name).sort(),
      key: columnsOf(keys('PK')[0]).sort(),
      references: keys('FK')
        .filter(referenced)
        .map((key) => `${columnsOf(key).sort()}>${referenced(key)}`)
        .sort(),
    };
  };
  return Object.fromEntries(tables.map((table) => [table.name, shapeOf(table)]));
}

export const madeBy = (namespace) => (element) => element.origin?.namespace === namespace;
