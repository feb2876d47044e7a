import { Refusal } from '../../../shared/record/refusal';
import { request } from '../../app/api';
import { isReplaying, recordPath } from '../../app/record';

const PATIENCE_MS = 10 * 60_000;

export interface BundleDialogProps {
  onDone(outcome: string): void;
  onClose(): void;
}

export async function postBundle(way: 'export' | 'import', body: BodyInit): Promise<Response> {
  if (isReplaying()) throw new Refusal('replay.readOnly');
  return request(recordPath(`/bundle/${way}`), {
    method: 'POST',
    body,
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
}
