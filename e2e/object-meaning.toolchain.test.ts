/** What small models mean, proven by compiling the code and running it. Each model has a package of its own. */
import { join } from 'node:path';
import ts from 'typescript';
import { enumeration, model } from '@mdakit/model/testing';
import { javac, runJava } from './support/java';
import { checkJavaFolders } from './support/object-targets';
import { execute } from './support/programs';
import { filesIn, put, repository, scratch, transformed } from './support/project';
import { typeErrorsIn } from './support/typescript';

/** For each model: expressions that must be true in Java, C# and TypeScript. `$` is the model's package. */
const expectations = {
  'own-class-in-map.puml': [
    'new $.Report().getByRegion().put("north", new $.Money()) == null',
    'new $.Report().ByRegion.TryAdd("north", new $.Money())',
    'new Report().byRegion.set("north", new Money()).size === 1',
  ],
  'nested-list.puml': [
    'with(new $.Board(), it -> it.setCells(new int[][] {{7}})).getCells()[0][0] == 7 && new $.Board().getGrid().add(List.of("a"))',
    'new $.Board { Cells = [[7]], Grid = [["a"]] } is { Cells: [[7]], Grid: [["a"]] }',
    'new Board().grid.push(["a"]) + new Board().cells.push([7]) === 2',
  ],
  'generic-base.puml': [
    'with(new $.Desk(), it -> it.setStore(new $.InvoiceStore())) != null && $.InvoiceCache.class.getGenericSuperclass().toString().endsWith("Invoice>")',
    'new $.InvoiceStore() is $.Store<$.Invoice> && new $.InvoiceCache { Last = new() { No = 4 } }.Last.No == 4',
    'fails(() => new InvoiceStore().load(1).no) && new InvoiceCache().last?.no === undefined',
  ],
  'main-array.puml': [
    'fails(() -> $.App.main(new String[0]))',
    'Fails(() => $.App.Main(new string[0]))',
    'fails(() => App.main(["a"]))',
  ],
  'list-default.puml': [
    'new $.Post().getTags().equals(List.of("a", "b")) && new $.Post().getSizes().equals(List.of(1, 2))',
    'new $.Post() is { Tags: ["a", "b"], Sizes: [1, 2] } && !IsValid(new $.Post { Sizes = [] }) && IsValid(new $.Post())',
    'new Post().tags.join() + new Post().sizes.join() === "a,b1,2"',
  ],
  'enum-values.puml': [
    'new $.Job().getLevel().getValue() == 20 && new $.Job().getStage().getValue().equals("In work") && $.Coin.DIME.getValue() == 10',
    '(int)new $.Job().Level == 20 && (int)$.Coin.DIME == 10 && Shown(new $.Job().Stage) == "In work"',
    'new Job().level === 20 && new Job().stage === "In work" && Coin.DIME === 10',
  ],
  'uuid-default.puml': [
    '!new $.Post().getKey().equals(new $.Post().getKey())',
    'new $.Post().Key != new $.Post().Key',
    'new Post().key !== new Post().key && new Post().key.length === 36',
  ],
  'flags.puml': [
    'new $.Order("7").getNumber().equals("7") && !has($.Order.class, "setTotal") && !has($.Order.class, "setNumber") && fails(new $.Order()::getTotal) && new $.Order().getLabels() instanceof Set && new $.Order().getCreatedAt().getYear() > 2000',
    'new $.Order("7").Number == "7" && !typeof($.Order).GetProperty("Total")!.CanWrite && new $.Order().Labels is HashSet<string> && new $.Order().CreatedAt.Year > 2000',
    'new Order("7").number === "7" && fails(() => new Order().total) && new Order().labels.add("a").add("a").size === 1 && new Order().createdAt.getFullYear() > 2000',
  ],
  'ordered.puml': [
    'with(new $.Playlist(), it -> it.getSongs().addAll(Collections.nCopies(2, new $.Song()))).getSongs().size() == 2',
    'new $.Playlist { Songs = [.. Enumerable.Repeat(new $.Song(), 2)] }.Songs.Count == 2',
    'new Playlist().songs.push(...Array<Song>(2).fill(new Song())) === 2',
  ],
  'qualified.puml': [
    'with(new $.Hotel(), it -> it.getRoom().put(12, new $.Room())).getRoom().get(12).getBeds() == 0',
    'new $.Hotel { Room = { [12] = new() { Beds = 2 } } }.Room[12].Beds == 2',
    'new Hotel().room.set(12, new Room()).has(12)',
  ],
  'redefine.puml': [
    '(($.Craft) new $.Jet()).getSeats() == 100 && new $.Craft().getSeats() == 2 && fails(() -> new $.Jet().setEngine(new $.Engine())) && fails(() -> new $.Jet().setCode(null)) && with(new $.Jet(), it -> it.setEngine(new $.JetEngine())).getEngine().getThrust() == 0',
    '(($.Craft)new $.Jet()).Seats == 100 && new $.Craft().Seats == 2 && (($.Craft)new $.Jet { Engine = new() { Power = 3, Thrust = 1 } }).Engine.Power == 3',
    '(new Jet() as Craft).seats === 100 && new Craft().seats === 2 && new Jet().engine?.thrust === undefined',
  ],
  'part-not-navigable.xmi': [
    'new $.garden.Tree().getBranches().add(new $.garden.Branch())',
    'new $.Garden.Tree { Branches = [new()] }.Branches.Count == 1',
    'new Tree().branches.push(new Branch()) === 1',
  ],
  'code-list.xmi': [
    'with(new $.garden.Tree(), it -> { it.setLeaf($.garden.LeafCode.needle); it.setSoil("clay"); }).getSoil().length() == 4',
    'new $.Garden.Tree { Leaf = $.Garden.LeafCode.broad, Soil = "clay" }.Soil.Length == 4',
    'LeafCode.needle === "needle" && new Tree().soil?.length === undefined',
  ],
  'empty-enumeration.xmi': [
    'with(new $.garden.Tree(), it -> it.setSpecies("oak")).getSpecies().length() == 3',
    'new $.Garden.Tree { Species = "oak" }.Species.Length == 3',
    'new Tree().species?.length === undefined',
  ],
  'primitive-as-class.xmi': [
    'with(new $.garden.Tree(), it -> { it.setName("oak"); it.setPlanted(java.time.LocalDate.MIN); it.setSite(java.net.URI.create("a:b")); }).getRings() == 0',
    'new $.Garden.Tree { Name = "oak", Planted = DateOnly.MinValue, Site = new Uri("ab:c") }.Rings == 0',
    '(new Tree().name?.length ?? new Tree().rings?.toFixed() ?? new Tree().planted?.getTime()) === undefined',
  ],
  'subtype-of-primitive.xmi': [
    'with(new $.garden.Tree(), it -> { it.setShade(0.5f); it.setStory("old"); }).getShade() == 0.5f',
    'new $.Garden.Tree { Shade = 0.5f, Story = "old" }.Shade == 0.5f',
    '(new Tree().shade?.toFixed() ?? new Tree().story?.length) === undefined',
  ],
  'union.xmi': [
    '$.garden.Place.ofBed(new $.garden.Bed()).getPot() == null && fails(() -> $.garden.Place.ofPot(null)) && $.garden.Place.class.getConstructors().length == 0 && !has($.garden.Place.class, "setPot")',
    '$.Garden.Place.OfBed(new()) is { Bed: not null, Pot: null } && typeof($.Garden.Place).GetConstructors().Length == 0',
    'fits<{ bed: Bed }, Place>(true) && !fits<{ bed: Bed; pot: Pot }, Place>(false) && !fits<{}, Place>(false)',
  ],
  'combined.puml': [
    `(Object) with(new $.Savings("7", java.time.LocalDate.MIN), one -> one.setSaver(new $.Person())) instanceof $.Savings it
      && it.getNumber().equals("7") && it.getKind().equals("savings") && it.getLimit() == 500 && it.getOwner() == it.getSaver()
      && fails(() -> new $.People().all().get("a").get(0).hashCode()) && fails(() -> new $.Office().sum(1, 2))
      && fails(() -> new $.Office().first(List.of("a")).length()) && new $.Office().getSmall().get(1) == 2
      && new $.Office().getWait().toMinutes() == 5 && new $.Office().getSizes().contains($.Size.L) && $.Size.M.getValue() == 2
      && new $.Office().getStaff().put(1, Map.of("east", List.of(new $.Person()))) == null && $.Planet.MARS.getValue2().equals("red")
      && $.Register.class.getMethod("getHead").getReturnType() == $.Party.class && fails(() -> new $.Members().add(new $.Person()))
      && $.Contact.ofPhone(5).getPhone() == 5`,
    `new $.Savings("7", DateOnly.MinValue) { Saver = new() } is { Number: "7", Kind: "savings", Limit: 500, Owner: $.Person }
      && new $.People() is $.Source<int, $.Person> && Fails(() => new $.Office().Log()) && Fails(() => new $.Office().Sum(1, 2))
      && new $.Office() is { Wait.Minutes: 5, Since.Year: 2030, Home.Host: "example.org" } && (int)$.Size.L == 16
      && typeof($.Register<>).GetGenericArguments()[0].BaseType == typeof($.Party)
      && Shown($.Planet.MARS) == "0.64, red" && $.Contact.OfEmails(["a"]).Phone == null`,
    `new Savings("7", new Date(0)).number === "7" && new Savings().kind === "savings" && new Savings().limit === 500
      && Object.assign(new Savings(), { saver: new Person() }).owner instanceof Person && fails(() => new Office().log())
      && fails(() => new Office().sum(1, 2)) && new Office().sizes.has(Size.L) && new Office().since.getUTCHours() === 10`,
  ],
};

const targets = 'java:junit,csharp,typescript,ejb-entity';
const cases = Object.entries(expectations).map(([file, checks], number) => ({ file, checks, base: `m${number}` }));
beforeAll(async () => {
  for (const one of cases) {
    const path = join(repository, 'e2e/cases/meaning', one.file);
    one.project = await transformed(path, targets, '--option', `basePackage=${one.base}`);
  }
});

const allTrue = cases.map(({ file }) => `${file} true`);
const linesOf = (printed) => printed.trim().replaceAll('True', 'true').split('\n');

test('Java', () => {
  const home = scratch();
  const statements = cases.map(
    (one) => `System.out.println("${one.file} " + (${one.checks[0].replaceAll('$', one.base)}));`,
  );
  put(
    join(home, 'Checks.java'),
    `import java.util.*;
    public class Checks {
      static <T> T with(T it, java.util.function.Consumer<T> change) { change.accept(it); return it; }
      static boolean has(Class<?> type, String name) { return Arrays.stream(type.getMethods()).anyMatch(one -> one.getName().equals(name)); }
      static boolean fails(Runnable work) { try { work.run(); return false; } catch (RuntimeException refusal) { return true; } }
      public static void run() throws Exception { ${statements.join('\n')} }
    }`,
  );
  const classes = javac([home, ...cases.map(({ project }) => project.path('generated/java/src/main'))], {
    flags: ['-Xlint:rawtypes,unchecked', '-Werror'],
  });
  expect(linesOf(runJava(classes, 'Checks.run();'))).toEqual(allTrue);
});

test('the beans compile', () => {
  expect(checkJavaFolders(cases.map(({ project }) => project.path('generated/ejb-entity')))).not.toContain(0);
});

test('C#', () => {
  const home = scratch();
  const sources = cases.map(({ project }) => `<Compile Include="${project.path('generated/csharp')}/**/*.cs" />`);
  const settings =
    '<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><StartupObject>Checks</StartupObject><TreatWarningsAsErrors>true</TreatWarningsAsErrors><NoWarn>CS8981</NoWarn>';
  put(
    join(home, 'Checks.csproj'),
    `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${settings}</PropertyGroup><ItemGroup>${sources.join('')}</ItemGroup></Project>`,
  );
  const statements = cases.map(
    (one) => `Console.WriteLine("${one.file} " + (${one.checks[1].replaceAll('$', one.base)}));`,
  );
  put(
    join(home, 'Checks.cs'),
    `using System; using System.Collections.Generic; using System.ComponentModel.DataAnnotations; using System.Linq; using System.Reflection;
    static class Checks {
      static bool Fails(Action work) { try { work(); return false; } catch (NotImplementedException) { return true; } }
      static bool IsValid(object it) => Validator.TryValidateObject(it, new ValidationContext(it), null, true);
      static string? Shown(Enum it) => it.GetType().GetField(it.ToString())!.GetCustomAttribute<DisplayAttribute>()!.Name;
      static void Main() { ${statements.join('\n')} }
    }`,
  );
  expect(linesOf(execute('dotnet', ['run', '--disable-build-servers'], { cwd: home }))).toEqual(allTrue);
});

test('TypeScript', () => {
  const home = scratch();
  for (const { file, checks, base, project } of cases) {
    const modules = Object.entries(project.snapshot('generated/typescript/src'));
    const imports = modules.map(([path, text]) => {
      const name = /(\w+)\.ts$/.exec(path)[1];
      put(join(home, base, `${name}.ts`), text);
      return `import { ${name} } from "./${name}.js";`;
    });
    put(
      join(home, base, 'checks.ts'),
      `${imports.join('\n')}
      const fails = (work: () => unknown) => { try { work(); return false; } catch { return true; } };
      const fits = <Value, Type>(answer: Value extends Type ? true : false): boolean => answer;
      export const line = "${file} " + (${checks[2]});`,
    );
  }
  expect(typeErrorsIn(home)).toEqual([]);
  for (const path of filesIn(home)) {
    const compilerOptions = { module: 'commonjs', target: 'es2022' };
    put(path.replace(/ts$/, 'js'), ts.transpileModule(ts.sys.readFile(path), { compilerOptions }).outputText);
  }
  const script = cases.map(({ base }) => `console.log(require("./${base}/checks.js").line);`).join('');
  expect(linesOf(execute('node', ['-e', script], { cwd: home }))).toEqual(allTrue);
});

test('an enumeration of 5,000 literals with values compiles in Java, and is used as an enum is', async () => {
  const literals = Array.from({ length: 5000 }, (_, number) => ({ name: `code ${number}`, default: `${number * 2}` }));
  const project = await transformed(model(enumeration('Code', literals)), 'java');
  const printed = runJava(
    javac(project.path('generated/java')),
    `var last = shop.Code.code_4999;
    System.out.print(last + " " + last.ordinal() + " " + last.getValue() + " " + last.getText() + " "
      + shop.Code.values().length + " " + (shop.Code.valueOf("code_7") == shop.Code.code_7));`,
  );
  expect(printed).toBe('code_4999 4999 9998 code 4999 5000 true');
});
