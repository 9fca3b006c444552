import {
  capitalize,
  dottedName,
  fitForFile,
  toIdentifier,
  toSnakeCase,
  type NamingPolicy,
  type ObjectLanguage,
} from '@mdakit/codegen';
import { objectLanguageOf } from '@mdakit/declarations';

const wordsIn = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const keywords =
  wordsIn(`False None True and as assert async await break class continue def del elif else except finally for from
  global if import in is lambda nonlocal not or pass raise return try while with yield`);

/** In the body of a class, a member of such a name would hide what the annotations and defaults after it need. */
const notForMembers =
  wordsIn(`abstractmethod bool bytes cast datetime decimal dict field float int list mro object property rules self
  set staticmethod str super uuid`);
const notForLiterals = wordsIn('mro name value');
const notForTypes = wordsIn('ABC ClassVar Enum Final Generic NotImplementedError TYPE_CHECKING TypeVar');

/** A package of such a name would hide a module of the standard library, which others import. */
const notForPackages =
  wordsIn(`abc array ast base64 calendar code collections contextlib copy dataclasses datetime decimal dis email enum
  functools html http importlib inspect io json keyword locale logging math numbers operator os platform queue random re select
  signal site socket stat string struct sys test time token types typing uuid warnings xml`);

/** Python takes names that differ only in a compatibility character for one. */
function identifierOf(text: string, separator?: string): string {
  const name = toIdentifier(text.normalize('NFKC'), separator).replace(/^_+(?=\p{L})/u, '');
  return name.replace(/^_+/, 'n');
}

const freeOf = (taken: ReadonlySet<string>, name: string): string =>
  keywords.has(name) || taken.has(name) ? `${name}_` : name;

export const moduleNameOf = (name: string): string =>
  fitForFile(freeOf(notForPackages, toSnakeCase(identifierOf(name, '_'))));

const naming: NamingPolicy = {
  legal(text, kind) {
    if (kind === 'package') return dottedName(text, moduleNameOf);
    if (kind === 'type') return fitForFile(freeOf(notForTypes, capitalize(identifierOf(text))));
    if (kind === 'literal') return freeOf(notForLiterals, identifierOf(text, '_'));
    return freeOf(notForMembers, toSnakeCase(identifierOf(text, '_')));
  },
};

export const description = {
  name: 'Python',
  namespace: 'model',
  anything: 'object',
  list: 'list',
  set: 'set',
  has: ['generic methods'],
  types: {
    str: 'text',
    bool: 'boolean',
    int: 'int64',
    float: 'decimal',
    bytes: 'other',
    object: 'anything',
    list: 'list',
    set: 'set',
    dict: 'map',
    'decimal.Decimal': 'decimal',
    'datetime.date': 'date',
    'datetime.time': 'time',
    'datetime.datetime': 'datetime',
    'datetime.timedelta': 'duration',
    'uuid.UUID': 'uuid',
  },
};

export const python: ObjectLanguage = { ...objectLanguageOf(description), naming };
