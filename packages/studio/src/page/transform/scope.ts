/** What the selection in the tree, the config and the ticks amount to. */
import type { Selector } from '@mdakit/stages';
import type { TreeRow } from '../../server/browsing';
import { descendantsOf } from '../browse/tree-rows';

/** Which of the elements below the selection are ticked. */
export interface Ticks {
  readonly under: string;
  readonly start: 'configured' | 'all' | 'none';
  /** Those that are the other way round. */
  readonly except: ReadonlySet<string>;
}

/** An entry of the config, with the GUIDs of the elements that it means. */
export interface Configured {
  readonly selector: Selector;
  /** Absent when it names no package or element. */
  readonly covered?: readonly string[] | undefined;
  readonly excluded: readonly string[];
}

export interface Scope {
  readonly row: TreeRow;
  readonly candidates: readonly TreeRow[];
  readonly ticks: Ticks;
  readonly ticked: ReadonlySet<string>;
  /** How many of the candidates the config leaves out. */
  readonly leftOut: number;
  readonly selector: { packages: string[]; elements: string[]; exclude: string[]; children: boolean };
}

/** Nested elements come with the one around them. */
function outermostIn(rows: readonly TreeRow[], position: number, children: boolean): TreeRow[] {
  const own = (rows[position]?.depth ?? 0) + 1;
  let elementDepth = Infinity;
  return descendantsOf(rows, position).filter(({ tone, depth }) => {
    if (depth > elementDepth) return false;
    elementDepth = tone === 'package' ? Infinity : depth;
    return tone !== 'package' && (children || depth === own);
  });
}

export function scopeOf(
  tree: readonly TreeRow[],
  guid: string | undefined,
  children: boolean,
  configured: Configured,
  stated?: Ticks,
): Scope | undefined {
  const rows = tree.filter(({ tone }) => tone !== 'diagram');
  // A file that is one package is that package.
  const top = rows[1]?.tone === 'package' && descendantsOf(rows, 1).length === rows.length - 2 ? 1 : 0;
  const position = Math.max(
    top,
    rows.findIndex((row) => row.guid === guid),
  );
  const row = rows[position];
  if (!row) return undefined;
  const covered = configured.covered && new Set(configured.covered);
  const excluded = new Set(configured.excluded);
  const isConfigured = (one: string): boolean => covered?.has(one) !== false && !excluded.has(one);
  // For the whole model the config's own packages and elements are named, so that results land where `mda run` puts them.
  const named = position === top ? covered : undefined;
  const isPackage = row.tone === 'package';
  const candidates = isPackage ? outermostIn(rows, position, children || named !== undefined) : [row];
  const guids = new Set(candidates.map((one) => one.guid));

  const ticks: Ticks =
    stated?.under === row.guid ? stated : { under: row.guid, start: 'configured', except: new Set() };
  const starts = (one: string): boolean => (ticks.start === 'configured' ? isConfigured(one) : ticks.start === 'all');
  const ticked = new Set([...guids].filter((one) => starts(one) !== ticks.except.has(one)));
  const unticked = [...guids].filter((one) => !ticked.has(one) && named?.has(one) !== false);
  const hidden = rows.filter((one) => excluded.has(one.guid) && !guids.has(one.guid)).map((one) => one.guid);
  const exclude = [...(ticks.start === 'configured' ? hidden : []), ...unticked];
  const { packages = [], elements = [] } = configured.selector;
  const selector =
    ticks.start === 'none' || !isPackage
      ? { packages: [], elements: [...ticked], exclude: exclude.filter((one) => !guids.has(one)) }
      : named
        ? { packages: [...packages], elements: [...elements, ...[...ticked].filter((one) => !named.has(one))], exclude }
        : { packages: position > 0 ? [row.guid] : [], elements: [], exclude };
  const leftOut = [...guids].filter((one) => !isConfigured(one)).length;
  return { row, candidates, ticks, ticked, leftOut, selector: { ...selector, children } };
}
