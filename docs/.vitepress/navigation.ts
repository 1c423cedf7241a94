import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";
import type { DefaultTheme } from "vitepress";

import { packageGroups } from "./content/package-groups";
import { pageFiles } from "./content/pages";

/** The folders of `docs` that hold pages, in the sidebar's order. */
const SECTIONS = [
	{ folder: "start", text: "Get started" },
	{ folder: "packages", text: "Packages" },
	{ folder: "guides", text: "Guides" },
	{ folder: "combinations", text: "Combinations" },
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

/** A folder's pages, by the `order` in their front matter and then by file name. */
function pagesIn(folder: string): PageLink[] {
	return readdirSync(join(ROOT, "docs", folder))
		.filter((file) => file.endsWith(".md"))
		.map((file) => readPage(folder, file))
		.sort((a, b) => a.order - b.order);
}

function packagesByJob(): DefaultTheme.SidebarItem[] {
	const groups = packageGroups().map(({ job, packages }) => ({
		text: job,
		items: packages.map((name) => readPage("packages", `${name}.md`)),
	}));
	return [readPage("packages", "index.md"), ...groups];
}

/** The top bar: the first page of each section for users, and the gallery. */
export function navigation(): DefaultTheme.NavItem[] {
	const firstPages = SECTIONS.filter(({ folder }) => folder !== "contributing").map(({ folder, text }) => ({
		text,
		link: pagesIn(folder)[0].link,
		activeMatch: `^/${folder}/`,
	}));
	return [...firstPages, GALLERY];
}

/** Every page of every section. The packages are grouped by job, as in the README. */
export function sidebar(): DefaultTheme.SidebarItem[] {
	const groups = SECTIONS.map(({ folder, text }) => ({
		text,
		items: folder === "packages" ? packagesByJob() : pagesIn(folder),
		collapsed: REFERENCE.includes(folder),
	}));
	const loose = pageFiles().filter((file) => !file.includes("/") && file !== "index.md");
	const more = { text: "More", items: loose.map((file) => readPage(".", file)) };
	return [...groups.filter(({ collapsed }) => !collapsed), more, ...groups.filter(({ collapsed }) => collapsed)];
}
