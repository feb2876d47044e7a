import type { Script, Step } from './pack-schema';

/** The step that follows when no answer leads elsewhere; none at the end of the script. */
export function stepAfter({ steps }: Script, step: Step): Step | undefined {
  return step.next === undefined ? steps[steps.indexOf(step) + 1] : steps.find(({ id }) => id === step.next);
}
