import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const server = `http://127.0.0.1:${process.env.PORT ?? 4000}`;

export default defineConfig({
  root: path('src/web'),
  plugins: [react()],
  build: {
    outDir: path('dist/web'),
    emptyOutDir: true,
    reportCompressedSize: false,
    // GraphiQL's editor is large, and only its own page loads it.
    chunkSizeWarningLimit: 5000,
    rolldownOptions: {
      input: [path('src/web/index.html'), path('src/web/graphiql.html')],
      // GraphiQL's modules carry a directive for the React compiler, which means nothing in a bundle.
      onLog: (level, log, handle) => {
        if (log.code !== 'MODULE_LEVEL_DIRECTIVE') handle(level, log);
      },
    },
  },
  worker: { format: 'es' },
  // For `npx vite` beside a running server.
  server: { proxy: { '/graphql': { target: server, ws: true }, '/downloads': { target: server } } },
});
