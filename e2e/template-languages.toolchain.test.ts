import { hardModel } from '@mdakit/testing/samples/hard-models';
import { execute } from './support/programs';
import { filesIn, TestProject, transformed } from './support/project';
import { checkPythonTypes, linkedInPython, python } from './support/python';
import { randomObjectModel } from './support/random-object-models';
import { cppFlags, linkedInCpp, linkedInPhp, linkedInVisualBasic } from './support/template-languages';
import { dotnetBuild } from './support/dotnet';

const all = 'cpp,php,vbnet,python';

describe.each([
  ['the hard models', hardModel],
  ['random hierarchies', () => randomObjectModel(20261220, 40)],
])('%s', (_name, source) => {
  let project;
  beforeAll(async () => (project = await transformed(source(), all)));

  test.each([
    ['C++', (one) => linkedInCpp(one, 40)],
    ['PHP', linkedInPhp],
    ['Python', linkedInPython],
    ['Visual Basic', (one) => linkedInVisualBasic([one])[0]],
  ])('are made and linked in %s', (_language, linkedIn) => {
    const { objects, links } = linkedIn(project);
    expect(objects).toBeGreaterThan(30);
    expect(links).toBeGreaterThan(0);
  });
});

const shop = ({ order = 'Order', more = '' } = {}) => `@startuml
package shop {
enum State {
  OPEN
  PAID
}
interface Priced {
  total(times : int = 2) : int
}
class Line {
  amount : int = 7
}
class ${order} implements Priced {
  ${more}
  code : string {readOnly}
  note : string = "a \\"b\\" $c é"
  state : State = PAID
  due : date = 2030-01-05
  sizes : int [*] = [1, 2]
  copy() : ${order}
}
${order} "1" *-- "* lines" Line
}
@enduml
`;

test('defaults have their values, and a written body survives an added attribute and a renamed class', async () => {
  const project = new TestProject();
  await project.transform(project.source(shop(), 'shop.puml'), all);
  const written = {
    'cpp/src/shop/Order.cpp': [/(?<=total\(.*\n\{\n +)throw .*/, 'return lines.at(0)->amount * times;'],
    'php/src/Shop/Order.php': [/(?<=total\(.*\n +\{\n +)throw .*/, 'return $this->lines[0]->amount * $times;'],
    'python/src/shop/order.py': [/(?<=total\(.*\n +)raise .*/, 'return self.lines[0].amount * times'],
    'vbnet/Shop/Order.vb': [/(?<=Total\(.*\n +)Throw .*/, 'Return Lines(0).Amount * times'],
  };
  for (const [path, [from, to]] of Object.entries(written)) project.edit(`generated/${path}`, from, to);
  project.edit('generated/vbnet/Shop/Order.vb', /(?<=Copy\(.*\n +)Throw .*/, 'Return Me');
  project.edit(
    'generated/python/src/shop/order.py',
    /(?<=copy\(.*\n +)raise .*/,
    'return self if isinstance(self, Order) else self.copy()',
  );
  await project.json('rename', 'Order', 'Sale');
  const { diagnostics } = await project.transform(
    project.source(shop({ order: 'Sale', more: 'paid : boolean' }), 'shop.puml'),
    all,
  );
  expect(diagnostics).toEqual([]);
  const expected = '14 k a "b" $c é 1 2030-1-5 2 0';

  const root = project.path('generated/cpp/src');
  project.write(
    'main.cpp',
    `#include <iostream>
#include "shop/Line.h"
#include "shop/Sale.h"
int main() {
  auto sale = std::make_shared<shop::Sale>("k");
  sale->lines.push_back(std::make_shared<shop::Line>());
  shop::Priced& priced = *sale;
  std::cout << priced.total() << ' ' << sale->code << ' ' << sale->note << ' ' << (sale->state == shop::State::PAID) << ' '
    << int(sale->due.year()) << '-' << unsigned(sale->due.month()) << '-' << unsigned(sale->due.day()) << ' ' << sale->sizes.at(1) << ' ' << sale->paid;
}`,
  );
  const sources = filesIn(root).filter((path) => path.endsWith('.cpp'));
  execute('g++', [...cppFlags, '-I', root, project.path('main.cpp'), ...sources, '-o', project.path('main')]);
  expect(execute(project.path('main'), [])).toBe(expected);
  // Each header stands alone.
  execute('g++', [
    ...cppFlags,
    '-fsyntax-only',
    '-w',
    '-I',
    root,
    '-x',
    'c++',
    ...filesIn(root).filter((path) => path.endsWith('.h')),
  ]);

  const php = `spl_autoload_register(fn ($name) => require "generated/php/src/" . strtr($name, "\\\\", "/") . ".php");
    $sale = new Shop\\Sale("k"); $sale->lines[] = new Shop\\Line(); $sale->paid = false;
    echo implode(" ", [$sale->total(), $sale->code, $sale->note, (int) ($sale->state === Shop\\State::PAID), $sale->due->format("Y-n-j"), $sale->sizes[1], (int) $sale->paid]);`;
  expect(execute('php', ['-r', php], { cwd: project.folder })).toBe(expected);

  checkPythonTypes(project);
  const script = `import sys; sys.path.insert(0, sys.argv[1])
from shop.line import Line
from shop.sale import Sale
from shop.state import State
sale = Sale(code="k", paid=False)
sale.lines.append(Line(sale=sale))
print(sale.copy().total(), sale.code, sale.note, int(sale.state is State.PAID), f"{sale.due:%Y-%-m-%-d}", sale.sizes[1], int(sale.paid), end="")`;
  expect(python('-c', script, project.path('generated/python/src'))).toBe(expected);

  project.write(
    'generated/vbnet/Program.vb',
    `Module Program
  Sub Main()
    Dim sale As New Shop.Sale("k")
    sale.Lines.Add(New Shop.Line())
    Dim priced As Shop.Priced = sale.Copy()
    Console.Write($"{priced.Total()} {sale.Code} {sale.Note} {-CInt(sale.State = Shop.State.PAID)} {sale.Due:yyyy-M-d} {sale.Sizes(1)} {CInt(sale.Paid)}")
  End Sub
End Module`,
  );
  dotnetBuild(project.path('generated/vbnet'), '-p:OutputType=Exe', '-warnaserror');
  expect(execute('dotnet', [project.path('generated/vbnet/bin/Debug/net10.0/Model.dll')])).toBe(expected);
});
