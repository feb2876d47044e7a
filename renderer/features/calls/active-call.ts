import { draftEdits, editDraft, useDraft } from '../../app/draft';
import { openPanel } from '../../app/preferences';
import { showTab } from '../../ui/Tabbed';

interface Active {
  callId: string | null;
}
const FORM = 'calls/active';

/** Null shows the list of calls. The choice is kept on the desk, so a restart comes back to it. */
export function openCallOnScreen(callId: string | null): void {
  editDraft<Active>(FORM, { callId });
  showTab('taking.title', 'taking.tab');
  openPanel('calls');
}

export const activeCallId = (): string | null => draftEdits<Active>(FORM).callId ?? null;

export function useActiveCallId(): string | null {
  return useDraft<Active>(FORM, { callId: null }).values.callId;
}
