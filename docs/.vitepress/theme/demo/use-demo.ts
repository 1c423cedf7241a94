import { onBeforeUnmount, onMounted, type Ref } from "vue";

import type { DemoSettings } from "../../demos/settings";
import { DemoSession } from "./demo-session";

/** Below this width a desktop display would be too small to read. */
const NARROW_PIXELS = 520;

/** A session that suits the reader's device, runs while `element` is in view, and ends with the component. */
export function useDemo(settings: DemoSettings, element: Readonly<Ref<HTMLElement | null>>): DemoSession {
	const session = new DemoSession(settings);
	let observer: IntersectionObserver | undefined;
	onMounted(() => {
		if (element.value!.clientWidth < NARROW_PIXELS) session.setDisplay("phone");
		if (matchMedia("(pointer: coarse)").matches) session.setDevice("touch");
		observer = new IntersectionObserver((entries) => session.setVisible(entries.at(-1)!.isIntersecting));
		observer.observe(element.value!);
	});
	onBeforeUnmount(() => {
		observer?.disconnect();
		session.close();
	});
	return session;
}
