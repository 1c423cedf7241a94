import { defineConfig } from "vitepress";

import { checkAnchors } from "./content/anchors";
import { writeApiReference } from "./content/api-reference";
import { expandIncludes } from "./content/includes";
import { pairLanguages } from "./content/language-tabs";
import { modelDownload } from "./content/model-download";
import { slugOf } from "./content/site-links";
import { expandDemos } from "./demos/markdown";
import { demoModules } from "./demos/modules";
import { navigation, sidebar } from "./navigation";
import { RESTORE_LANGUAGE } from "./theme/language";
import { STORAGE_FALLBACK } from "./theme/storage-fallback";

const base = `/${process.env.DOCS_BASE ?? ""}/`.replace(/\/+/g, "/");

await writeApiReference();

export default defineConfig({
	title: "Inlay",
	description: "Small packages, for roblox-ts or Luau, that set behaviour into the UI your game already has.",
	lang: "en-GB",
	base,
	srcExclude: ["README.md", "examples/**", "browser-tests/**"],
	cacheDir: "node_modules/.cache/vitepress",
	head: [
		["link", { rel: "icon", type: "image/svg+xml", href: `${base}logo.svg` }],
		["script", {}, STORAGE_FALLBACK],
		["script", {}, RESTORE_LANGUAGE],
	],
	markdown: {
		anchor: { slugify: slugOf },
		config: (markdown) => markdown.use(expandDemos).use(expandIncludes).use(pairLanguages),
	},
	buildEnd: checkAnchors,
	themeConfig: {
		logo: { src: "/logo.svg", alt: "" },
		nav: navigation(),
		sidebar: sidebar(),
		outline: [2, 3],
		search: { provider: "local" },
		footer: { message: "Released under the MIT licence. Inlay is not affiliated with Roblox." },
	},
	vite: {
		plugins: [demoModules(), modelDownload()],
		// luau-web imports this only on Node.
		build: { rollupOptions: { external: ["module"] }, chunkSizeWarningLimit: 3000 },
	},
});
