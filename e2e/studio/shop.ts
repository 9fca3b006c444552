import { TestProject } from '../support/project';

export const shop = `@startuml
package shop {
  class Customer {
    name : string
    greet() : string
  }
  class Purchase {
    placed : date
  }
  class Coupon
  Customer "1 buyer" *-- "0..* purchases" Purchase
}
@enduml
`;

export function shopProject(config = 'models:\n  - file: shop.puml\n    transformations: [java, ddl]\n', text = shop) {
  const project = new TestProject();
  project.write('shop.puml', text);
  project.write('mda.config.yaml', typeof config === 'string' ? config : JSON.stringify(config));
  return project;
}

export const running = (...transformations) => ({ models: [{ file: 'shop.puml', transformations }] });

export const resultFile = (project, name) =>
  project.files('models').find((path) => path.includes('Java') && project.read(path).includes(`"${name}"`));
