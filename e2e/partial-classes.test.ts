/** The user's half of a partial class is never changed, so a rename lists its lines. */
import { cls, model } from '@mdakit/model/testing';
import { TestProject } from './support/project';

const shop = ({ order = 'Order', total = 'total', count = 'count' } = {}) =>
  model(
    cls(
      order,
      [
        { is: `${count}: int`, id: 'count' },
        { is: `${total}(): int`, id: 'total' },
      ],
      { id: 'order' },
    ),
  );

const half = `{
    public int Total() { return 42; }
    public int Twice() { return 2 * Total(); }
    public int Many() { return this.Count; }
    public int Other(Report report) { return report.Total(); }
}
public class Report
{
    public int Total() { return 1; }
    public int Of(Order order) { return order.Total(); }
}
`;

describe.each(['generated', 'app'])('in %s/', (folder) => {
  /** What a rename reports, where the generated half has lost `Total` to the user's. */
  async function reported(renames, namespace = (own) => own) {
    const project = new TestProject();
    const flags = folder === 'app' ? ['--output', `csharp=${project.path(folder)}`] : [];
    const transform = (names) => project.transform(shop(names), 'csharp', '--conventions', 'modern', ...flags);
    await transform();
    const generated = project.find('Order.cs');
    const [, own] = /namespace (.*);/.exec(project.read(generated));
    project.edit(generated, / {4}public [\w ]* Total\(\)[^]*?\n {4}}\n/, '');
    const logic = generated.replace('.cs', '.Logic.cs');
    const text = `namespace ${namespace(own)};\npublic partial class Order\n${half}`;
    project.write(logic, text);
    const { diagnostics } = await transform(renames);
    expect(project.read(logic)).toBe(text);
    return diagnostics
      .filter(({ code }) => code === 'old-name-in-use')
      .map(({ message }) => message.replace(' This file of yours has the old name in line', ''));
  }

  test('a method that was moved there is reported, with its calls', async () => {
    expect(await reported({ total: 'sum' })).toEqual(['"Total" is now "Sum". 4, 5, 12.']);
  });

  test('so is a use of the generated half', async () => {
    expect(await reported({ count: 'size' })).toEqual(['"Count" is now "Size". 6.']);
  });

  test('so is the name of the class', async () => {
    expect(await reported({ order: 'Sale' })).toEqual(['"Order" is now "Sale". 2, 12.']);
  });

  test('a namesake in another namespace is not', async () => {
    expect(await reported({ total: 'sum', order: 'Sale' }, () => 'Elsewhere')).toEqual([]);
  });
});
