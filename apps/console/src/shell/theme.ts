import { createTheme, type CSSVariablesResolver } from '@mantine/core';

// Mantine's own shades of these fall short of a 4.5:1 contrast on white.
const DARK_TEXT = {
  red: '#b02525',
  orange: '#9a3f00',
  yellow: '#6e5000',
  green: '#1b6b2f',
  blue: '#15569b',
  gray: '#495057',
};

export const theme = createTheme({
  primaryColor: 'blue',
  primaryShade: 9,
  defaultRadius: 'md',
  respectReducedMotion: true,
  fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif',
  headings: {
    sizes: { h1: { fontSize: '1.6rem' }, h2: { fontSize: '1.15rem' }, h3: { fontSize: '1rem' } },
  },
});

export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-dimmed': '#565e66',
    '--mantine-color-placeholder': '#6b737b',
    '--mantine-color-error': DARK_TEXT.red,
    ...Object.fromEntries(
      Object.entries(DARK_TEXT).flatMap(([name, shade]) =>
        ['text', 'light-color', 'outline'].map((use) => [`--mantine-color-${name}-${use}`, shade]),
      ),
    ),
  },
});
