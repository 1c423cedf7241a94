import type { DemoSession } from "./demo-session";
import { keyCodeName, PAD_KEYS } from "./key-codes";

/** Forwards the keys that are pressed while a screen has the focus. Tab and shortcuts stay with the browser. */
export function forwardKeys(screen: HTMLElement, session: DemoSession, player: number): void {
	const forward = (event: KeyboardEvent, isDown: boolean): void => {
		const isShortcut = isDown && (event.ctrlKey || event.metaKey || event.altKey || /^F\d/.test(event.code));
		if (event.code === "Tab" || isShortcut || (isDown && event.target !== screen)) return;
		event.preventDefault();
		event.stopPropagation();
		const padButton = session.state.device === "gamepad" ? PAD_KEYS[event.code] : undefined;
		if (padButton) session.control(player, "padButton", padButton, isDown);
		else session.control(player, "key", keyCodeName(event.code), isDown);
	};
	screen.addEventListener("keydown", (event) => forward(event, true));
	screen.addEventListener("keyup", (event) => forward(event, false));
	// `:focus-visible` would also ring a screen that was clicked, because a script moves the focus to it.
	screen.addEventListener("keyup", ({ code }) => code === "Tab" && screen.classList.add("tabbed-to"));
	screen.addEventListener("blur", () => {
		screen.classList.remove("tabbed-to");
		session.control(player, "releaseKeys");
	});
}
