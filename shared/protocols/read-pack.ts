import type { z } from 'zod';
import { Refusal } from '../record/refusal';
import { packFileSchema, protocolSchema, type Pack, type PackFile, type Protocol } from './pack-schema';
import { checkReferences } from './references';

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
  throw new Refusal('pack.invalid', { where, detail: issue.message.slice(0, 200) });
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

/** Checks a pack and writes its shared items out, or refuses with the place and the cause. */
export function readPack(file: unknown): Pack {
  const format: unknown = file && Reflect.get(Object(file), 'format');
  if (typeof format === 'number' && format > packFileSchema.shape.format.value)
    throw new Refusal('pack.newer');
  const { shared, protocols, ...general } = parse(packFileSchema, file);
  const pack = { ...general, protocols: protocols.map((protocol) => expand(protocol, shared)) };
  checkReferences(pack);
  return pack;
}
