import { Refusal } from '../../../shared/record/refusal';
import type { FileKind } from '../../../shared/transfer/kinds';
import type { Layout, Mapping } from '../../../shared/transfer/report';
import type { Reading } from './kind';
import { kinds } from './kinds';
import { readRows } from './read-rows';

export interface FileToRead {
  kind: FileKind;
  bytes: Uint8Array;
  mapping?: Mapping;
}

export type OnLayout = (layout: Layout) => void;

/** What a file says. It needs nothing of the record, so any thread can do it. */
export async function readFileOfKind(
  { kind, bytes, mapping }: FileToRead,
  onLayout: OnLayout,
): Promise<Reading<unknown>> {
  const { importer } = kinds[kind];
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (importer?.columns) return readRows(file, importer.columns, { mapping, onLayout });
  if (importer?.read) return importer.read(file);
  throw new Refusal('request.notFound');
}
