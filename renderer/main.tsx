import '@mantine/core/styles.css';
import '@fontsource/ibm-plex-mono/latin-500.css';
import 'vazirmatn/Vazirmatn-Variable-font-face.css';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import './app/zod-without-eval';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { boot } from './app/boot';

void boot();
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
