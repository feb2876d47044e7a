import { createContext, use, type ReactNode } from 'react';
import { mayCommand } from '../../shared/access/rights';
import type { CommandType } from '../../shared/record/define';
import { useMaySend, useMe } from '../app/me';

const IsReadOnly = createContext(false);

export const useIsReadOnly = (): boolean => use(IsReadOnly);

/** Inside it forms only show their values, and buttons are left out unless they are marked `data-reads`. */
export function ReadOnly({ when, children }: { when: boolean; children: ReactNode }): ReactNode {
  if (!when) return children;
  return (
    <IsReadOnly value>
      <div className="read-only">{children}</div>
    </IsReadOnly>
  );
}

/** Controls that only show their values where the view is read-only, or to those who may not send `of`. */
export function Boxes({ of, children }: { of?: CommandType; children: ReactNode }): ReactNode {
  const maySend = useMe(({ roles }) => !of || mayCommand(roles, of.type));
  if (!useIsReadOnly() && maySend) return children;
  return (
    <fieldset disabled className="read-only">
      {children}
    </fieldset>
  );
}

/** Shown only to those who may send the command. */
export function ForSenders({ of, children }: { of: CommandType; children: ReactNode }): ReactNode {
  return useMaySend(of) && children;
}
