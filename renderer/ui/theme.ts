import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const compact = { defaultProps: { size: 'xs' } };
// Above the map's own panes and controls.
const ABOVE_MAP = 1200;

export const theme = createTheme({
  fontFamily: 'Vazirmatn, system-ui, sans-serif',
  fontSizes: { xs: '13px', sm: '14px', md: '14px' },
  defaultRadius: 3,
  primaryColor: 'steel',
  primaryShade: 7,
  respectReducedMotion: true,
  colors: {
    steel: [
      '#eef5f9',
      '#dbe8f1',
      '#b5d1e3',
      '#8db9d5',
      '#6ba3c8',
      '#4f8db6',
      '#3b7aa3',
      '#2d678c',
      '#235371',
      '#1a3f57',
    ],
    dark: [
      '#e2eaf0',
      '#c0ccd6',
      '#9dafbd',
      '#8496a5',
      '#3a4b5a',
      '#243240',
      '#18232c',
      '#111920',
      '#0d141a',
      '#0a0f14',
    ],
  },
  components: {
    Button: compact,
    TextInput: { defaultProps: { size: 'xs', autoComplete: 'off' } },
    Textarea: { defaultProps: { size: 'xs', autosize: true, dir: 'auto' } },
    Autocomplete: compact,
    NativeSelect: compact,
    Checkbox: compact,
    SegmentedControl: {
      defaultProps: { size: 'xs', fullWidth: true, transitionDuration: 0, color: 'steel' },
    },
    Modal: { defaultProps: { centered: true, zIndex: ABOVE_MAP, transitionProps: { duration: 0 } } },
    // Mantine's placeholder for the focus is not a menu item, which a menu may not hold.
    Menu: {
      defaultProps: {
        withInitialFocusPlaceholder: false,
        zIndex: ABOVE_MAP,
        transitionProps: { duration: 0 },
      },
    },
    Combobox: { defaultProps: { zIndex: ABOVE_MAP + 1, size: 'xs' } },
  },
});

const ownTokens = {
  '--mantine-color-body': 'var(--surface)',
  '--mantine-color-text': 'var(--text)',
  '--mantine-color-dimmed': 'var(--dim)',
};

export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: { ...ownTokens, '--mantine-color-error': '#b3181d', '--mantine-color-placeholder': '#66757f' },
  dark: { ...ownTokens, '--mantine-color-error': '#ff8f8f' },
});
