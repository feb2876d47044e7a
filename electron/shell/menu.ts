import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Language } from '../../shared/text/language';
import { createWords } from '../../shared/text/words';

export interface MenuActions {
  newWindow(): void;
  print(): void;
}

// On macOS the clipboard's shortcuts work only when a menu holds them.
const EDIT_ROLES = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const;
const VIEW_ROLES = ['reload', 'zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'] as const;
type Role = (typeof EDIT_ROLES)[number] | (typeof VIEW_ROLES)[number] | 'close' | 'quit';

export function menuTemplate(language: Language, platform: NodeJS.Platform, actions: MenuActions): Item[] {
  const { t } = createWords(language);
  const standard = (role: Role): Item => ({ role, label: t(`shell.menu.${role}`) });
  const file: Item[] = [
    { label: t('shell.menu.newWindow'), accelerator: 'CmdOrCtrl+N', click: actions.newWindow },
    { label: t('shell.menu.print'), accelerator: 'CmdOrCtrl+P', click: actions.print },
    { type: 'separator' },
    standard('close'),
  ];
  const mac = platform === 'darwin';
  return [
    // macOS names the first menu after the application and expects Quit there.
    ...(mac ? [{ label: 'EOC Console', submenu: [standard('quit')] }] : []),
    { label: t('shell.menu.file'), submenu: mac ? file : [...file, standard('quit')] },
    { label: t('shell.menu.edit'), submenu: EDIT_ROLES.map(standard) },
    { label: t('shell.menu.view'), submenu: VIEW_ROLES.map(standard) },
  ];
}
