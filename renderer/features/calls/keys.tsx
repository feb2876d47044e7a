import type { ReactNode } from 'react';

export const NEW_CALL_KEY = 'F10';

/** Each is pressed with Alt. Browsers keep D, E and F for themselves. */
const callKeys = {
  opening: 'Q',
  location: 'L',
  complaint: 'C',
  protocol: 'K',
  nextProtocol: 'N',
  rows: 'R',
  flags: 'H',
  advice: 'A',
  coach: 'G',
  send: 'S',
  priority: 'P',
  physician: 'M',
  link: 'J',
  contact: 'B',
  close: 'X',
  endTalk: 'W',
  list: 'U',
} as const;
export type Act = keyof typeof callKeys;

/** Keys are told by their place, so that they work on a Persian layout too. */
export function actOf({ altKey, ctrlKey, metaKey, code }: KeyboardEvent): Act | undefined {
  if (!altKey || ctrlKey || metaKey) return undefined;
  return (Object.keys(callKeys) as Act[]).find((act) => code === `Key${callKeys[act]}`);
}

export function Key({ of }: { of: Act }): ReactNode {
  return (
    <kbd dir="ltr" aria-hidden>
      Alt {callKeys[of]}
    </kbd>
  );
}

export interface ActProps {
  act(act: Act): void;
}

export function ActButton({
  of,
  act,
  isCurrent,
  children,
}: ActProps & { of: Act; isCurrent?: boolean; children: ReactNode }): ReactNode {
  return (
    <button
      type="button"
      className="call-act"
      data-act={of}
      aria-current={isCurrent}
      aria-keyshortcuts={`Alt+${callKeys[of]}`}
      onClick={() => act(of)}
    >
      <span>{children}</span>
      <Key of={of} />
    </button>
  );
}
