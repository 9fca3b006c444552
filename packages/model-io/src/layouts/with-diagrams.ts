import { sparse, type Model, type StoredDiagram } from '@mdakit/model';

/** A model with its diagrams. Neither they nor what they `show` count as left out any longer. */
export function withDiagrams(
  model: Model,
  diagrams: readonly StoredDiagram[],
  show: Readonly<Record<string, number>> = {},
): Model {
  const { diagrams: all = 0, 'other diagrams': earlier = 0, ...rest } = model.omitted ?? {};
  const counts = Object.entries({ ...rest, 'other diagrams': earlier + all - diagrams.length })
    .map(([kind, count]) => [kind, count - (show[kind] ?? 0)] as const)
    .filter(([, count]) => count > 0);
  return sparse<Model>({
    ...model,
    diagrams,
    omitted: counts.length > 0 ? Object.fromEntries(counts.sort()) : undefined,
  });
}
