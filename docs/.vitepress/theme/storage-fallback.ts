/**
 * For each page's head, before any other script. Where a browser blocks storage, even naming it throws, which would
 * also break VitePress's dark mode and search. This puts one in its place that lasts until the site is loaded again.
 */
export const STORAGE_FALLBACK = `
for (const name of ["localStorage", "sessionStorage"]) {
	try {
		window[name].getItem("");
	} catch {
		const items = new Map();
		const value = {
			getItem: (key) => items.get(key) ?? null,
			setItem: (key, item) => void items.set(key, String(item)),
			removeItem: (key) => void items.delete(key),
		};
		Object.defineProperty(window, name, { value });
	}
}`;
