import { create } from 'zustand';
import { Refusal } from '../../../shared/record/refusal';
import { fileKinds, type FileKind } from '../../../shared/transfer/kinds';
import { importLimits, type ImportNews, type Mapping } from '../../../shared/transfer/report';
import { preference } from '../../app/preferences';
import { upload } from './transfer';

export interface ImportJob extends Omit<ImportNews, 'error'> {
  record: string;
  kind: FileKind;
  incident?: string;
  name: string;
  /** Read once, so that what is stored is what was previewed even if the file is saved again meanwhile. */
  bytes?: ArrayBuffer;
  mapping: Mapping;
  skipBadRows: boolean;
  refusal?: Refusal;
}

/** Outside the view, so that an import goes on, and its outcome waits, while the operator looks elsewhere. */
export const useImportJob = create<{ job: ImportJob | null }>(() => ({ job: null }));

let latestRun = 0;

export function changeJob(changes: Partial<ImportJob>): void {
  useImportJob.setState(({ job }) => ({ job: job && { ...job, ...changes } }));
}

export function dropJob(): void {
  latestRun++;
  useImportJob.setState({ job: null });
}

async function run(dryRun: boolean): Promise<void> {
  const { job } = useImportJob.getState();
  if (!job?.bytes) return;
  const thisRun = ++latestRun;
  const change = (changes: Partial<ImportJob>): void => {
    if (thisRun === latestRun) changeJob(changes);
  };
  change({
    progress: { stage: 'reading', done: 0, total: 0 },
    refusal: undefined,
    ...(dryRun && { report: undefined }),
  });
  try {
    // A preview counts the good rows whether or not the bad ones will be skipped.
    await upload({ ...job, bytes: job.bytes, dryRun, skipBadRows: dryRun || job.skipBadRows }, change);
  } catch (error) {
    change({ refusal: error instanceof Refusal ? error : new Refusal('request.unanswered') });
  }
  change({ progress: undefined });
}

export async function previewFile(kind: FileKind, file: File, incident?: string): Promise<void> {
  dropJob();
  const { name, size } = file;
  const { megabytes } = importLimits;
  const isTooLarge = fileKinds[kind].imports === 'table' && size > megabytes * 2 ** 20;
  const bytes = isTooLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
  const refusal = isTooLarge
    ? new Refusal('table.tooLarge', { megabytes })
    : new Refusal('import.unreadable');
  const job = { record: preference('record'), kind, incident, name, bytes, mapping: {}, skipBadRows: false };
  useImportJob.setState({ job: bytes ? job : { ...job, refusal } });
  await run(true);
}

/** A column is read from one place only, so giving it to this one takes it from any other. */
export function mapColumn(place: string, key: string): Promise<void> {
  const others = Object.entries(useImportJob.getState().job?.mapping ?? {});
  const mapping = Object.fromEntries(others.map(([other, taken]) => [other, taken === key ? '' : taken]));
  changeJob({ mapping: { ...mapping, [place]: key } });
  return run(true);
}

export async function storeFile(): Promise<void> {
  if (!useImportJob.getState().job?.progress) await run(false);
}
