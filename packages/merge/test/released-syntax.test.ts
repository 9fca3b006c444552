/** A syntax that lists only the kinds of the first release gets the others from how grammars usually name their nodes. */
import { expectMerged } from './marked-files';
import { syntaxes } from './syntaxes';

const released =
  `container wrapper import importList importedName namespace type constant construction method annotation
  directive heritage namedList parameterList block string identifier scope variable variableList loop lambda access
  dottedName call indexing grouping typed typeHolder labelHolder`.split(/\s+/);
const { typescript } = syntaxes;
const nodes = Object.fromEntries(Object.entries(typescript.nodes).filter(([kind]) => released.includes(kind)));

test('it follows renames through this, super, types and shorthands, and merges an enumeration', () =>
  expectMerged(
    { ...typescript, nodes },
    {
      'loan.«Loan|Rental»': `export class «Loan|Rental» { §loan
  «days|term» = 0; §days
  renew(«extra|more»: number) { §renew
+    const other: «Loan|Rental» = this;
+    return { «extra|extra: more», sum: this.«days|term» + other.«days|term» };
  }
}
+class Mine extends «Loan|Rental» { f() { return super.«days|term»; } }
enum State { §state
  Open = 'open'«|,» §open
«|  Late = 'late' §late
»}
`,
    },
  ));
