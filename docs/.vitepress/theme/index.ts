import "@fontsource-variable/figtree";
import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";

import LanguageTabs from "./components/LanguageTabs.vue";
import LiveDemo from "./components/LiveDemo.vue";
import ModelDownload from "./components/ModelDownload.vue";
import "@inlay/player/styles.css";
import "./styles/brand.css";
import "./styles/demo.css";
import "./styles/home.css";
import "./styles/jobs.css";
import "./styles/language-tabs.css";

export default {
	extends: DefaultTheme,
	enhanceApp: ({ app }) => {
		for (const [name, component] of Object.entries({ LanguageTabs, LiveDemo, ModelDownload }))
			app.component(name, component);
	},
} satisfies Theme;
