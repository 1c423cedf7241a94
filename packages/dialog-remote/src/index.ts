export { dialogClient } from "./client/dialog-client";
export { escapeRichText } from "./rich-text";
export { dialogServer } from "./server/dialog-server";
export { filterText } from "./server/filter-text";
export type {
	ClientOptions,
	Dialog,
	DialogClient,
	DialogContent,
	DialogServer,
	Notice,
	NoticeHandle,
	Outcome,
	Question,
	ServerOptions,
	Target,
	View,
} from "./types";
export { bannerView, frameView } from "./views";
export type { BannerOptions, BannerTheme, FrameOptions } from "./views/options";
