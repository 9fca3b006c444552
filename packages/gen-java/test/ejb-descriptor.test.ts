import { cls, connector, model, unitOf, valueOf } from '@mdakit/model/testing';
import { javaTarget } from '../src';
import { expectOutput } from './outputs';

test('a bean with a key is an entity, and one with state is a stateful session', async () => {
  const depends = (from, to, stereotype) =>
    connector('Dependency', from, to, { stereotypes: stereotype && [stereotype] });
  const beans = ['Order', 'Cart', 'Till'];
  const unit = unitOf(
    model(
      ...['Order', 'Till', 'Home', 'Remote', 'Key'].map((name) => cls(name)),
      cls('Cart', ['size: int']),
      ...beans.map((bean) => cls(`${bean}Descriptor`, [], { stereotypes: ['EJBDeploymentDescriptor'] })),
      ...beans.map((bean) => depends(`${bean}Descriptor`, bean)),
      depends('Order', 'Home', 'EJBRealizeHome'),
      depends('Order', 'Remote', 'EJBRealizeRemote'),
      depends('Order', 'Key', 'EJBPrimaryKey'),
    ),
  );
  const [, generator] = javaTarget.generators;
  const [{ path, content }] = valueOf(
    await generator.generate({ ...unit, elements: unit.elements.filter(generator.accepts) }),
  );
  expectOutput(
    'ejb-jar',
    { files: { [path]: content }, diagnostics: [] },
    ['>shop.Key</prim-key-class>', 'Stateful'],
    /xml/,
  );
});
