import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import type { Call } from '../../../shared/calls/call';
import type { PackInUse } from '../../../shared/protocols/packs';
import { draftEdits, editDraft, useDraft } from '../../app/draft';
import { activeCallId } from './active-call';
import type { Typing } from './typed-call';

export type Pane =
  'opening' | 'protocol' | 'flags' | 'advice' | 'priority' | 'physician' | 'link' | 'contact' | 'close';

export interface CallView {
  callId: string;
  pane: Pane;
  /** The open protocol that is on screen. */
  protocolId: string | null;
  /** The script being coached; empty while one is being picked. */
  scriptId: string | null;
  /** The priority is being chosen because the call could not be sent without one. */
  sendsNext: boolean;
}

export interface PaneProps {
  call: Call;
  pack: PackInUse;
  typing: Typing;
  view: CallView;
}

const FORM = 'calls/view';

/** Only the last call's view is kept; any other call starts at its opening questions. */
function viewOf(callId: string, kept: Partial<CallView>): CallView {
  const start: CallView = { callId, pane: 'opening', protocolId: null, scriptId: null, sendsNext: false };
  return kept.callId === callId ? { ...start, ...kept } : start;
}

export const useCallView = (callId: string): CallView => viewOf(callId, useDraft(FORM, {}).edits);

export function setView(callId: string, changes: Partial<CallView>): void {
  editDraft(FORM, { ...viewOf(callId, draftEdits(FORM)), ...changes });
}

/** A stop is a place where Enter rests: an element with `data-stop`, or the first control in it. */
const stops = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('.call-pane [data-stop]')];

function focusOn(stop: HTMLElement | null | undefined): void {
  const control = stop?.querySelector<HTMLElement>('input, textarea') ?? stop;
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: 'nearest' });
}

/** The stop of that name, or else the pane's first. */
export function focusStop(name?: string): void {
  const all = stops();
  focusOn(all.find(({ dataset }) => dataset.stop === name) ?? all[0] ?? document.querySelector('.call-pane'));
}

/** False if there is no stop that way. */
export function stepFrom(element: Element, step: 1 | -1 = 1): boolean {
  const all = stops();
  const index = all.findIndex((stop) => stop.contains(element));
  const next = index < 0 ? undefined : all[index + step];
  focusOn(next);
  return next !== undefined;
}

/** Draws at once, so that the very next key finds its box. */
export function show(callId: string, changes: Partial<CallView>, stop?: string): void {
  if (callId !== activeCallId()) return;
  flushSync(() => setView(callId, { sendsNext: false, ...changes }));
  focusStop(stop);
}

/** After a form has been accepted, unless the call-taker has gone elsewhere meanwhile. */
export function leavePane({ id, protocols }: Call, from: Pane, to?: Pane): void {
  if (viewOf(id, draftEdits(FORM)).pane === from)
    show(id, { pane: to ?? (protocols.length > 0 ? 'protocol' : 'opening') });
}

/** Enter goes to the next stop and Shift+Enter to the one before. False if Enter ran off the end. */
export function stepOnEnter(event: KeyboardEvent): boolean {
  const target = event.target as HTMLElement;
  if (event.key !== 'Enter' || event.ctrlKey || target.matches('button') || !target.closest('[data-stop]'))
    return true;
  const hasMoved = event.repeat || stepFrom(target, event.shiftKey ? -1 : 1) || event.shiftKey;
  if (hasMoved) event.preventDefault();
  return hasMoved;
}
