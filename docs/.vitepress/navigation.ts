import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";
import type { DefaultTheme } from "vitepress";

import { pageFiles } from "./content/pages";

/** The folders of `docs` that hold pages, in the sidebar's order. */
const SECTIONS = [
	{ folder: "start", text: "Get started" },
	{ folder: "packages", text: "Packages" },
	{ folder: "combinations", text: "Combinations" },
	{ folder: "guides", text: "Guides" },
	{ folder: "api", text: "API" },
	{ folder: "contributing", text: "Contributing" },
];

/** The sections that start folded, at the end of the sidebar. */
const REFERENCE = ["api", "contributing"];

const GALLERY = { text: "Gallery", link: "/gallery" };

interface PageLink {
	text: string;
	link: string;
	order: number;
}

function readPage(folder: string, file: string): PageLink {
	const source = readFileSync(join(ROOT, "docs", folder, file), "utf8");
	const title = /^title: (.+)$/m.exec(source) ?? /^# (.+)$/m.exec(source);
	if (!title) throw new Error(`docs/${folder}/${file} has no title. Start it with a "# " heading.`);
	return {
		text: title[1].trim(),
		link: posix.join("/", folder, file.replace(/(index)?\.md$/, "") || "/"),
		order: Number(/^order: ([\d.]+)/m.exec(source)?.[1] ?? Number.MAX_SAFE_INTEGER),
	};
}

function sections(): { folder: string; text: string; items: PageLink[] }[] {
	return SECTIONS.filter(({ folder }) => existsSync(join(ROOT, "docs", folder)))
		.map(({ folder, text }) => {
			const files = readdirSync(join(ROOT, "docs", folder)).filter((file) => file.endsWith(".md"));
			return {
				folder,
				text,
				items: files.map((file) => readPage(folder, file)).sort((a, b) => a.order - b.order),
			};
		})
		.filter(({ items }) => items.length > 0);
}

/** The top bar: the first page of each section for users, and the gallery. */
export function navigation(): DefaultTheme.NavItem[] {
	const forUsers = sections().filter(({ folder }) => folder !== "contributing");
	const firstPages = forUsers.map(({ folder, text, items }) => ({
		text,
		link: items[0].link,
		activeMatch: `^/${folder}/`,
	}));
	return [...firstPages, GALLERY];
}

/** Every page of every section, by the `order` in its front matter and then by file name. */
export function sidebar(): DefaultTheme.SidebarItem[] {
	const groups = sections().map((section) => ({ ...section, collapsed: REFERENCE.includes(section.folder) }));
	const loose = pageFiles().filter((file) => !file.includes("/") && file !== "index.md");
	const more = { text: "More", items: loose.map((file) => readPage(".", file)) };
	return [...groups.filter(({ collapsed }) => !collapsed), more, ...groups.filter(({ collapsed }) => collapsed)];
}
