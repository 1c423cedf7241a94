import { readExcerpt } from "./excerpts";

/** The packages that do one kind of job. */
export interface PackageGroup {
	job: string;
	packages: string[];
}

/** Reads the README's "I want to…" table. A bold row starts a group, and a package is in the one where it leads a row. */
export function packageGroups(): PackageGroup[] {
	const table = readExcerpt({ file: "README.md", from: "Find your packages", to: "next" });
	return table
		.split(/^\| \*\*/m)
		.slice(1)
		.map((rows) => {
			const leading = rows.replace(/\) with .*/g, ")");
			const packages = [...leading.matchAll(/\(packages\/([\w-]+)\/README\.md\)/g)].map(([, name]) => name);
			return { job: rows.slice(0, rows.indexOf("**")), packages };
		});
}
