import { append, deriveGuid, fail, splitList, type Model, type Report } from '@mdakit/model';
import { Assembly } from '../assembly';
import { scopeOf, type ConnectorDraft, type ElementDraft } from '../drafts';
import { entitiesAmong, readEntities } from '../entity-diagram/entities';
import { notAModel, unclosedBlock, unclosedPackage } from '../messages';
import { baseNameOf, type ReadOptions } from '../reader';
import { addStereotypes, readBody } from './class-body';
import { DiagramNames, type Entry, type Path } from './diagram-names';
import { LiftedRules } from './lifted-rules';
import { LineParser } from './line-parser';
import { addNotes, addTag, stereotypesIn, visibilities } from './member-marks';
import { connectorOf, type Party } from './relations';
import { absorbAttributes, absorbParticipants, mergeRedrawn } from './repeated-facts';
import { placeOfLine, type Declaration, type Line, type Relation, type Statement } from './statements';
import { templateParametersIn } from './type-text';
import { placesOfTags } from './written-properties';

const holders = /^(package|namespace|rectangle|frame|folder|node|cloud|database|component)$/;
const kinds = new Map<string, ElementDraft['kind']>([
  ...['interface', 'protocol', 'circle', '()'].map((keyword) => [keyword, 'Interface'] as const),
  ['enum', 'Enumeration'],
  ['diamond', 'Association'],
  ['<>', 'Association'],
  ['component', 'Component'],
]);

/** Kinds of class for which UML has only a stereotype. */
const stereotypeKeywords = /^(annotation|struct|exception|metaclass|dataclass|record|object)$/;

type Attachment = Extract<Statement, { is: 'association class' }>;
type Note = Extract<Statement, { is: 'note' }>;

/** Builds a model from a diagram's lines. A line may mention a class that is declared further down. */
export class Diagram {
  /** Its file has no proper end. */
  mayBeCutShort = false;
  readonly assembly: Assembly;
  readonly names: DiagramNames;
  readonly parser: LineParser;
  readonly rules = new LiftedRules();
  /** The braces that are open: each a package, a mere group, or the body of a class. */
  readonly #open: { line: Line; path: Path; body?: Line[] }[] = [];
  readonly #mentions: (() => void)[] = [];
  readonly #links: (() => void)[] = [];
  readonly #attachments: (() => void)[] = [];
  readonly #notes: (() => void)[] = [];
  readonly #floating = new Map<string, { text: string; used: boolean }>();
  readonly #byEnds = new Map<string, ConnectorDraft[]>();
  /** The line that last drew each connector. */
  readonly #drawn = new Map<ConnectorDraft, Line>();
  /** The lines that may hold properties. */
  readonly #bracketed: Line[] = [];
  #lastClass: Entry | undefined;
  #lastLink: { connector?: ConnectorDraft } = {};

  constructor(file: string, report: Report) {
    this.assembly = new Assembly(file);
    this.names = new DiagramNames(this.assembly);
    this.parser = new LineParser(this.assembly, report);
  }

  get #path(): Path {
    return this.#open.at(-1)?.path ?? [];
  }

  withoutRules(line: Line): Line {
    const rest = this.rules.fromLine(line, this.#open.at(-1)?.body !== undefined);
    if (/[{[].*[}\]]/.test(rest.text)) this.#bracketed.push(rest);
    return rest;
  }

  /** Takes a line of a class body or a closing brace, and says whether it was one. */
  takeBlockLine(line: Line): boolean {
    const body = this.#open.at(-1)?.body;
    if (/^}[\s;]*(('|\/\/|%%).*)?$/.test(line.text)) {
      if (!this.#open.pop()) this.parser.refuse(line, 'the end of anything');
      return true;
    }
    const closes = body && line.text.endsWith('}') && !line.text.includes('{');
    body?.push(closes ? { ...line, text: line.text.slice(0, -1).trim() } : line);
    if (closes) this.#open.pop();
    return body !== undefined;
  }

  openGroup(line: Line): void {
    this.#open.push({ line, path: this.#path });
  }

  add(statement: Statement, line: Line): void {
    const path = this.#path;
    if (statement.is === 'declaration') this.#declare(statement, line);
    else if (statement.is === 'note') this.#addNote(statement, path);
    else if (statement.is === 'member') {
      this.#mentions.push(() => this.names.mention(statement.key, path).body.push({ ...line, text: statement.text }));
    } else if (statement.is === 'relation') this.#addRelation(statement, path, line);
    else this.#attachments.push(() => this.#attachClass(statement, path, line));
  }

  /** PlantUML closes the packages that are still open at the end, but not a class. */
  checkClosed(): void {
    const open = this.#open.splice(0).at(-1);
    if (open?.body) fail(unclosedBlock({ what: 'class', closing: '}' }, placeOfLine(open.line)));
    if (open) this.parser.report(unclosedPackage(undefined, placeOfLine(open.line)));
  }

  async finish(onTags?: ReadOptions['onTags']): Promise<Model> {
    this.checkClosed();
    const { assembly, names } = this;
    for (const step of this.#mentions) step();
    // An arrow's meaning depends on whether its ends are interfaces, which a body may say.
    const entities = new Set(entitiesAmong(names.entries));
    for (const entry of names.entries) {
      const body = entry.body.splice(0);
      if (entities.has(entry)) entry.body.push(...body.map((line) => this.rules.withChecks(line)));
      else await readBody(entry.element, body, this.parser);
    }
    for (const step of [...this.#links, ...this.#attachments]) step();
    if (entities.size > 0) await readEntities([...entities], { names, parser: this.parser, drawn: this.#drawn });
    for (const step of this.#notes) step();
    absorbAttributes(assembly.connectors, assembly.elements);
    absorbParticipants(assembly.connectors, assembly.elements);
    this.rules.settle(this.parser, (name) => names.entries.find(({ element }) => element.name === name)?.element);
    assembly.omit('notes and shapes on diagrams', [...this.#floating.values()].filter(({ used }) => !used).length);
    if (assembly.elements.size === 0) fail(notAModel('a diagram without classes', { file: assembly.file }));
    onTags?.(placesOfTags(this.#bracketed, assembly));
    const name = baseNameOf(assembly.file);
    const model = assembly.finish({ guid: deriveGuid('root', name), name }, { idsFromNames: true });
    return this.mayBeCutShort ? { ...model, mayBeCutShort: true } : model;
  }

  #declare(declaration: Declaration, line: Line): void {
    const { keyword, key, label, body } = declaration;
    const stereotypes = declaration.details.filter((detail) => /^(<<|«)/.test(detail));
    if (holders.test(keyword) && (body !== undefined || keyword !== 'component')) {
      const path = [...this.#path, ...this.names.split(line.dialect ? key : (label ?? key))];
      const holder = this.names.packageAt(path);
      const named = stereotypes.flatMap(stereotypesIn).filter((name) => !holders.test(name.toLowerCase()));
      if (holder && line.dialect && label) holder.alias = label;
      if (holder && named.length > 0) holder.stereotypes = named;
      this.names.packageKeys.add(key);
      if (body === '{') this.#open.push({ line, path });
      return;
    }
    const isLabelName = !line.dialect;
    const [, name, generics = declaration.generics] =
      /^(.*?)\s*((?<!<)<[^<].*>)?$/s.exec(label?.replace(/\\n.*/s, '') ?? '') ?? [];
    const entry = isLabelName
      ? this.names.declare(key, name || undefined, this.#path)
      : this.names.declareGlobally(key, this.#path);
    // `<<(T,#FFAAAA)>>` is the usual spot of a table.
    entry.keywords.add(stereotypes.some((mark) => /^<<\s*\(T[,)]/.test(mark)) ? 'table' : keyword);
    entry.keys.add(key);
    const { element } = entry;
    if (!entry.line || (label && !isLabelName && !element.alias)) entry.line = line;
    element.kind = kinds.get(keyword.replace(/^(abstract|static) /, '')) ?? element.kind;
    if (!isLabelName && label !== element.name) element.alias ??= label;
    if (keyword.startsWith('abstract')) element.abstract = true;
    if (keyword.startsWith('static')) addTag(element, 'static');
    if (stereotypeKeywords.test(keyword)) addStereotypes(element, keyword);
    element.scope ??= scopeOf(visibilities[declaration.visibility ?? '']);
    if (generics) element.templateParameters = templateParametersIn(generics);
    for (const mark of stereotypes) addStereotypes(element, mark);
    this.#addBases(declaration, line);
    this.#lastClass = entry;
    if (body !== undefined) this.#openBody(entry, body, line);
  }

  #openBody(entry: Entry, body: string, line: Line): void {
    const closed = /};?$/.test(body);
    const content = body.replace(closed ? /^\{|};?$/g : /^\{/, '');
    for (const text of entry.keywords.has('entity') || line.dialect === 'mermaid-er'
      ? splitList(content, ';')
      : content.split(/;|(?<=>>)/))
      if (!/^\s*'/.test(text)) entry.body.push({ ...line, text: text.trim() });
    if (!closed) this.#open.push({ line, path: this.#path, body: entry.body });
  }

  #addBases({ key, details }: Declaration, line: Line): void {
    for (const detail of details) {
      const [, word, list = ''] = /^(extends|implements)\s(.*)$/s.exec(detail) ?? [];
      for (const base of splitList(list)) {
        const [, name = '', generics] = /^(.*?)(<.*>)?$/s.exec(base.replaceAll('"', '')) ?? [];
        const right = { key: name, generics, head: '|>' };
        const path = this.#path;
        if (word === 'implements') this.#mentions.push(() => this.#mentionInterface(right.key, path));
        this.#addRelation(
          { is: 'relation', left: { key, head: '' }, right, shaft: word === 'extends' ? '--' : '..' },
          path,
          line,
        );
      }
    }
  }

  #mentionInterface(key: string, path: Path): void {
    if (!this.names.find(key, path)) this.names.mention(key, path).element.kind = 'Interface';
  }

  #party(key: string, path: Path): Party {
    const [, owner, member] =
      this.names.separator === '::' || this.names.find(key, path) ? [] : (/^(.+)::(.+)$/s.exec(key) ?? []);
    return { element: this.names.mention(owner ?? key, path).element, member };
  }

  #addRelation(relation: Relation, path: Path, line: Line): void {
    if (relation.shaft.includes('hidden')) return;
    const link: { connector?: ConnectorDraft } = (this.#lastLink = {});
    const keys = [relation.left.key, relation.right.key] as const;
    this.#links.push(() => {
      const [note, other] = this.#floating.has(keys[0]) ? keys : [keys[1], keys[0]];
      const floating = this.#floating.get(note);
      if (floating) return void (floating.used = this.#annotate(other, floating.text, path) || floating.used);
      if (keys.some((key) => this.names.packageKeys.has(key) && !this.names.find(key, path))) {
        return this.assembly.omit('connectors of packages');
      }
      this.names.separateNamesakes(keys, path);
      link.connector = this.#connect(relation, path, line);
    });
  }

  #connect(relation: Relation, path: Path, line: Line): ConnectorDraft {
    const connector = connectorOf(
      relation,
      this.#party(relation.left.key, path),
      this.#party(relation.right.key, path),
    );
    const pair = pairOf(connector.source.element, connector.target.element);
    const isRepeatable = connector.kind !== 'Generalization' && connector.kind !== 'Realization';
    const earlier = this.#byEnds
      .get(pair)
      ?.find((it) => (!isRepeatable || this.#drawn.get(it)?.diagram !== line.diagram) && mergeRedrawn(it, connector));
    this.#drawn.set(earlier ?? connector, line);
    if (earlier) return earlier;
    this.assembly.connectors.push(connector);
    append(this.#byEnds, pair, connector);
    return connector;
  }

  #attachClass({ key, ends: [left, right], label }: Attachment, path: Path, line: Line): void {
    const guidOf = (name: string): string => this.names.mention(name, path).element.guid;
    const drawn = this.#byEnds.get(pairOf(guidOf(left), guidOf(right)))?.filter(({ kind }) => kind === 'Association');
    const ends = { left: { key: left, head: '' }, right: { key: right, head: '' } };
    const connector =
      drawn?.find((it) => it.associationClass === guidOf(key)) ??
      drawn?.findLast((it) => !it.associationClass) ??
      this.#connect({ is: 'relation', ...ends, shaft: '--' }, path, line);
    connector.associationClass = guidOf(key);
    if (label) addNotes(connector, label);
  }

  #addNote({ key, about, text: written = '' }: Note, path: Path): void {
    const text = written.replace(/\\n|<br\s*\/?>/g, '\n');
    if (key !== undefined) return void this.#floating.set(key, { text, used: false });
    const [lastClass, lastLink] = [this.#lastClass, this.#lastLink];
    this.#notes.push(() => {
      const item = about === '--' ? lastLink.connector : about === '' ? lastClass?.element : undefined;
      if (item) addNotes(item, text);
      else if (!about || !this.#annotate(about, text, path)) this.assembly.omit('notes and shapes on diagrams');
    });
  }

  #annotate(key: string, text: string, path: Path): boolean {
    const [owner = '', member] = key.split('::');
    const element = (this.names.find(key, path) ?? this.names.find(owner, path))?.element;
    if (!element) return false;
    const feature = member && [...element.attributes, ...element.operations].find(({ name }) => name === member);
    addNotes(feature || element, text);
    return true;
  }
}

function pairOf(...guids: string[]): string {
  return guids.sort().join();
}
