import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ isSsrBuild }) => ({
  // Relative links let the built folder work from any path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: isSsrBuild
    ? { outDir: 'dist/cli', copyPublicDir: false, target: 'node20' }
    : { outDir: 'dist/site', target: 'es2023', license: { fileName: 'licences.md' } },
  test: { include: ['tests/**/*.test.{js,jsx}'], testTimeout: 120_000 },
}));
