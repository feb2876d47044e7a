import type { z } from 'zod';
import { Refusal } from '../record/refusal';
import { packFileSchema, protocolSchema, type Pack, type PackFile, type Protocol } from './pack-schema';
import { checkReferences, requireUnique } from './references';

/** Characters of shared items, each counted as often as it is used. */
const MOST_WRITTEN_OUT = 2_000_000;

/** A piece of a file, fit to stand in a message. */
export const quoted = (text: string): string => text.slice(0, 200).replace(/\p{Cc}/gu, ' ');

function parse<Schema extends z.ZodType>(schema: Schema, input: unknown, within = ''): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  let issue = parsed.error.issues[0] as z.core.$ZodIssue;
  const path = [...issue.path];
  // An item is either shared or written out; the second is the one that an author gets wrong.
  while (issue.code === 'invalid_union' && issue.errors.at(-1)?.[0]) {
    issue = issue.errors.at(-1)?.[0] as z.core.$ZodIssue;
    path.push(...issue.path);
  }
  const where = [within, ...path.map(String)].filter(Boolean).join('.') || 'pack';
  throw new Refusal('pack.invalid', { where: quoted(where), detail: quoted(issue.message) });
}

function expand(protocol: PackFile['protocols'][number], shared: PackFile['shared']): Protocol {
  const writtenOut = (list: keyof PackFile['shared']): unknown[] =>
    protocol[list].map((entry) => {
      if (!('use' in entry)) return entry;
      const { use, ...own } = entry;
      const item = shared[list].find(({ id }) => id === use);
      if (!item) throw new Refusal('pack.unknownId', { where: protocol.id, id: use });
      const doubts = Array.isArray(own.doubts) ? [...new Set([...item.doubts, ...own.doubts])] : item.doubts;
      return { ...item, ...own, doubts };
    });
  const lists = {
    questions: writtenOut('questions'),
    conditions: writtenOut('conditions'),
    advice: writtenOut('advice'),
  };
  return parse(protocolSchema, { ...protocol, ...lists }, protocol.id);
}

/** A small file that uses a large item many times would fill the memory. */
function requireModestExpansion({ shared, protocols }: Pick<PackFile, 'shared' | 'protocols'>): void {
  let total = 0;
  for (const list of ['questions', 'conditions', 'advice'] as const) {
    const sizes = new Map(shared[list].map((item) => [item.id, JSON.stringify(item).length]));
    for (const protocol of protocols)
      for (const entry of protocol[list]) total += 'use' in entry ? (sizes.get(entry.use) ?? 0) : 0;
  }
  if (total > MOST_WRITTEN_OUT) throw new Refusal('pack.tooMuchShared');
}

/** Checks a pack and writes its shared items out, or refuses with the place and the cause. */
export function readPack(file: unknown): Pack {
  const format: unknown = file && Reflect.get(Object(file), 'format');
  if (typeof format === 'number' && format > packFileSchema.shape.format.value)
    throw new Refusal('pack.newer');
  const { shared, protocols, ...general } = parse(packFileSchema, file);
  for (const items of Object.values(shared)) requireUnique(items.map(({ id }) => id));
  requireModestExpansion({ shared, protocols });
  const pack = { ...general, protocols: protocols.map((protocol) => expand(protocol, shared)) };
  checkReferences(pack);
  return pack;
}
