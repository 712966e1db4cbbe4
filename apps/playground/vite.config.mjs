import { defineConfig } from 'vite'

export default defineConfig({
  // With relative paths, the page works from any folder of any static host.
  base: './',
  build: { modulePreload: false, reportCompressedSize: false, chunkSizeWarningLimit: 1000 },
  preview: { host: '127.0.0.1' },
})
