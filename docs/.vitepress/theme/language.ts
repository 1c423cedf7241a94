/** The languages that an example comes in, with their labels. */
export const LANGUAGES = { typescript: "TypeScript", luau: "Luau" } as const;

/** One of `LANGUAGES`. */
export type Language = keyof typeof LANGUAGES;

const STORAGE_KEY = "inlay-language";

/** For each page's head. Styles choose the tab by this attribute, so the first paint already has the right one. */
export const RESTORE_LANGUAGE = `document.documentElement.dataset.language = localStorage.getItem("${STORAGE_KEY}") ?? "";`;

/** The language that the page shows. */
export function currentLanguage(): Language {
	return document.documentElement.dataset.language === "luau" ? "luau" : "typescript";
}

/** Shows every example in a language, now and on later visits. */
export function chooseLanguage(language: Language): void {
	document.documentElement.dataset.language = language;
	try {
		localStorage.setItem(STORAGE_KEY, language);
	} catch {
		// Storage is full, so the choice lasts until the site is loaded again.
	}
}
