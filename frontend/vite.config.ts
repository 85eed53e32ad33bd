import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react()],
  resolve: { tsconfigPaths: true },
  build: {
    outDir: "../backend/baywise/web",
    emptyOutDir: true,
    license: { fileName: "third-party-licences.md" },
    // The content security policy allows no data: fonts.
    assetsInlineLimit: 0,
    // Plotly's strict bundle is one 5 MB file, fetched only when a chart is drawn.
    chunkSizeWarningLimit: 5500,
    reportCompressedSize: false,
  },
  server: { proxy: { "/api": { target: "http://127.0.0.1:8000", changeOrigin: false } } },
});
