import { create } from 'zustand';
import type { CaseCard } from '../../../shared/archive/cards';
import { openPanel } from '../../app/preferences';
import { showTab } from '../../ui/Tabbed';

interface ArchiveView {
  kind: CaseCard['kind'];
  typed: string;
  from: string;
  to: string;
  /** The case on show, in place of the list. */
  openId: string;
}

/** Not a draft: what is typed may be a patient's name, and should not outlast the window. */
export const useArchiveView = create<ArchiveView>(() => ({
  kind: 'incident',
  typed: '',
  from: '',
  to: '',
  openId: '',
}));

export function searchArchive(kind: CaseCard['kind'], typed: string): void {
  useArchiveView.setState({ kind, typed, from: '', to: '', openId: '' });
  showTab('log.title', 'archive.tab');
  openPanel('log');
}
