import { useMediaQuery } from '@mantine/hooks';

export const TOUCH_TARGET = 44;

export function useIsTouch(): boolean {
  return useMediaQuery('(pointer: coarse)', undefined, { getInitialValueInEffect: false });
}
