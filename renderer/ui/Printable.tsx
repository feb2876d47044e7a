import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** Shown in place, and the only thing on the page when the window is printed. */
export function Printable({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      {children}
      {createPortal(<div className="print-only">{children}</div>, document.body)}
    </>
  );
}
