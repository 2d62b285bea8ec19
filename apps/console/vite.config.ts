import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  // Relative, so that a proxy may serve the service below a path.
  base: './',
  build: { outDir: '../../dist/console', emptyOutDir: true },
  server: { proxy: { '/v1': 'http://127.0.0.1:8720' } },
});
