import { buildBundle } from "@inlay/luau/bundle";
import { toModelFile } from "@inlay/luau/model";
import type { Plugin } from "vite";

const FILE = "Inlay.rbxm";

/** Puts the model file for Luau users at the root of the site. The packages must have been built. */
export function modelDownload(): Plugin {
	let isForBrowser = true;
	return {
		name: "inlay:model-download",
		configResolved: ({ build }) => void (isForBrowser = !build.ssr),
		configureServer({ config, middlewares }) {
			middlewares.use(config.base + FILE, (_request, response) => response.end(toModelFile(buildBundle())));
		},
		generateBundle() {
			if (isForBrowser) this.emitFile({ type: "asset", fileName: FILE, source: toModelFile(buildBundle()) });
		},
	};
}
