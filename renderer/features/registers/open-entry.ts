import { editDraft } from '../../app/draft';
import { openPanel } from '../../app/preferences';
import { showTab } from '../../ui/Tabbed';

export type RegisterName = 'registers.hospitals' | 'registers.staff';

export const NEW_ENTRY = 'new';

export function openEntry(register: RegisterName, id: string): void {
  editDraft(register, { editing: id });
  showTab('registers.title', register);
  openPanel('registers');
}
