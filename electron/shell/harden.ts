import type { Session, WebContents } from 'electron';
import { mayNavigate, mayOpenWindow, mayRequest, mayUse } from './policy';

/** The window's own `spellcheck: false` does not stop Chromium downloading dictionaries. */
export function disableSpellChecker(session: Session): void {
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
}

export function hardenSession(session: Session, hostUrl: string): void {
  session.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(mayUse(permission, requestingUrl, hostUrl)),
  );
  session.setPermissionCheckHandler((_contents, permission, origin) => mayUse(permission, origin, hostUrl));
  session.setDevicePermissionHandler(() => false);
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !mayRequest(url, hostUrl) }));
}

export function hardenContents(contents: WebContents, hostUrl: string, open: (page: string) => void): void {
  const stayOnHost = (event: { url: string; preventDefault(): void }): void => {
    if (!mayNavigate(event.url, hostUrl)) event.preventDefault();
  };
  contents.on('will-navigate', stayOnHost);
  contents.on('will-frame-navigate', stayOnHost);
  contents.on('will-redirect', stayOnHost);
  contents.on('will-attach-webview', (event) => event.preventDefault());
  // The shell makes the window itself, so that the page has no say in its settings and no handle on it.
  contents.setWindowOpenHandler(({ url }) => {
    if (mayOpenWindow(url, hostUrl)) open(url);
    return { action: 'deny' };
  });
}
