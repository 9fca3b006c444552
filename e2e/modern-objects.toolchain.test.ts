import { join } from 'node:path';
import { hardModel } from '@mdakit/testing/samples/hard-models';
import { dotnetBuild } from './support/dotnet';
import { javac, runJava } from './support/java';
import { execute } from './support/programs';
import { put, TestProject, transformed } from './support/project';
import { randomObjectModel } from './support/random-object-models';
import { typeErrorsIn } from './support/typescript';

const modern = ['--conventions', 'modern'];

describe.each([
  ['the hard models', () => hardModel()],
  ['random hierarchies', () => randomObjectModel(20261224, Number(process.env.SEEDS ?? 50))],
])('under modern conventions, %s', (_name, make) => {
  let project;
  beforeAll(async () => (project = await transformed(make(), 'java,csharp,typescript', ...modern)));

  test('compile as Java', () => {
    expect(javac(project.path('generated/java'))).toBeDefined();
  });

  test('compile as C#', () => {
    expect(dotnetBuild(project.path('generated/csharp'), '-clp:ErrorsOnly;Summary')).toContain('0 Error(s)');
  });

  test('compile as TypeScript', () => {
    expect(typeErrorsIn(project.path('generated/typescript'))).toEqual([]);
  });
});

describe('modern classes at work', () => {
  const project = new TestProject();
  beforeAll(() =>
    project.transform(
      project.source(`@startuml
class Route <<value>> {
  name: string
  unit: string = "km"
  stops: string [*] {ordered}
}
class Seal <<value>> {
  image: blob
}
class Toll <<value>> {
  amount: decimal
}
class Tariff <<value>> {
  steps: decimal [*] {ordered}
  byZone: Map<string, decimal>
}
class Ship {
  name: string
  isDocked: boolean
}
class Port
class Captain
class Cargo
Ship "*" -- "0..1" Port
Ship "0..1" -- "0..1" Captain
Ship "*" -- "*" Cargo
@enduml`),
      'java,csharp',
      ...modern,
    ),
  );
  const expected = [
    'moved: 0 1 true',
    'replaced: true true true',
    'shared: 1 2, then 0 1',
    'values: true false true true km',
    'numbers: 2',
    'numbers in collections: 2',
  ];

  test('in Java, each end follows the other, and values are equal by their content', () => {
    const printed = runJava(
      javac(project.path('generated/java')),
      `var ship = new model.Ship("Ada", true); var other = new model.Ship("Bo", ship.isDocked());
      model.Port first = new model.Port(), second = new model.Port();
      first.addShip(ship); ship.setPort(second); second.addShip(ship);
      System.out.println("moved: " + first.getShips().size() + " " + second.getShips().size() + " " + (ship.getPort() == second));
      var captain = new model.Captain(); ship.setCaptain(captain); other.setCaptain(captain);
      System.out.println("replaced: " + (ship.getCaptain() == null) + " " + (captain.getShip() == other) + " " + (other.getCaptain() == captain));
      var cargo = new model.Cargo(); ship.addCargo(cargo); cargo.addShip(other);
      System.out.print("shared: " + ship.getCargos().size() + " " + cargo.getShips().size());
      cargo.removeShip(ship);
      System.out.println(", then " + ship.getCargos().size() + " " + cargo.getShips().size());
      var stops = new java.util.ArrayList<>(java.util.List.of("a"));
      var route = new model.Route("north", stops); stops.add("b");
      var seal = new model.Seal(new byte[] {1});
      System.out.println("values: " + route.equals(new model.Route("north", "km", java.util.List.of("a")))
        + " " + route.equals(new model.Route("north", stops)) + " " + seal.equals(new model.Seal(new byte[] {1}))
        + " " + (seal.hashCode() == new model.Seal(new byte[] {1}).hashCode()) + " " + route.unit());
      System.out.println("numbers: " + java.util.stream.Stream.of("2.5", "2.50", "25")
        .map(text -> new model.Toll(new java.math.BigDecimal(text))).distinct().count());
      System.out.println("numbers in collections: " + java.util.stream.Stream.of("2.5", "2.50", "25").map(java.math.BigDecimal::new)
        .map(one -> new model.Tariff(java.util.List.of(one), java.util.Map.of("a", one))).distinct().count());`,
    );
    expect(printed.trim().split('\n')).toEqual(expected);
  });

  test('and so in C#, which builds without a warning', () => {
    const folder = project.path('generated/csharp');
    put(
      join(folder, 'Program.cs'),
      `using Model;
      void Say(string text) => System.Console.WriteLine(text.Replace("True", "true").Replace("False", "false"));
      Ship ship = new() { Name = "Ada", IsDocked = true }, other = new() { Name = "Bo", IsDocked = true };
      Port first = new(), second = new();
      first.AddShip(ship); ship.Port = second; second.AddShip(ship);
      Say($"moved: {first.Ships.Count} {second.Ships.Count} {ship.Port == second}");
      Captain captain = new(); ship.Captain = captain; other.Captain = captain;
      Say($"replaced: {ship.Captain is null} {captain.Ship == other} {other.Captain == captain}");
      Cargo cargo = new(); ship.AddCargo(cargo); cargo.AddShip(other);
      var before = $"{ship.Cargos.Count} {cargo.Ships.Count}";
      cargo.RemoveShip(ship);
      Say($"shared: {before}, then {ship.Cargos.Count} {cargo.Ships.Count}");
      Route route = new() { Name = "north", Stops = ["a"] };
      Seal seal = new() { Image = [1] }, same = new() { Image = [1] };
      Say($"values: {route == route with { Stops = ["a"] }} {route == route with { Stops = ["a", "b"] }} {seal == same} {seal.GetHashCode() == same.GetHashCode()} {route.Unit}");
      System.Collections.Generic.HashSet<Toll> tolls = [new() { Amount = 2.5m }, new() { Amount = 2.50m }, new() { Amount = 25 }];
      Say($"numbers: {tolls.Count}");
      System.Collections.Generic.HashSet<Tariff> tariffs = [];
      foreach (var one in new[] { 2.5m, 2.50m, 25 }) tariffs.Add(new() { Steps = [one], ByZone = new System.Collections.Generic.Dictionary<string, decimal> { ["a"] = one } });
      Say($"numbers in collections: {tariffs.Count}");`,
    );
    dotnetBuild(folder, '-warnaserror', '-p:OutputType=Exe', '-o', 'out');
    expect(
      execute('dotnet', [join(folder, 'out/Model.dll')])
        .trim()
        .split('\n'),
    ).toEqual(expected);
  });
});
