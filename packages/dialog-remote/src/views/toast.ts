import { computed, effect, observe, state } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { scaleAbove } from "@rbxts/inlay-core/out/gui";
import { hydrate } from "@rbxts/inlay-hydrate";
import { reducedMotion } from "@rbxts/inlay-screen";
import { spring } from "@rbxts/inlay-spring";
import type { Dialog, Exit, View } from "../types";
import { followArea } from "./geometry";
import type { ToastOptions } from "./options";
import { containerFor } from "./container";
import { dismissOnBack } from "./dismiss-on-back";
import { watchSwipes } from "./swipe";
import { DEFAULT_THEME } from "./theme";
import { imageOf } from "./thumbnails";
import { MARGIN, toastCard } from "./toast-card";
import { ToastStack } from "./toast-stack";
import { takeClicks } from "./take-clicks";

const SLIDE_SECONDS = 0.25;
const SLIDING = { speed: 28 };
/** Pixels between the safe area and the edge of a phone's display, at most. */
const NOTCH = 64;

function showToast(dialog: Readable<Dialog>, stack: ToastStack, options: ToastOptions): Exit {
	const { dismiss, pause } = dialog.peek();
	const container = containerFor("InlayToast", options);
	const image = imageOf("toastView", dialog, options.thumbnails);
	const card = toastCard(dialog, image, { ...DEFAULT_THEME, ...options.theme });
	card.Parent = container;
	takeClicks(card);

	const area = followArea(container);
	const size = state(card.AbsoluteSize);
	const toOffset = (pixels: number): number => pixels / scaleAbove(card);
	// Absolute positions count from the top bar's lower edge.
	const top = area.map(({ Min }) => toOffset(math.max(-Min.Y, 0)) + MARGIN);
	const toast = { card, height: size.map(({ Y }) => math.round(toOffset(Y)) + MARGIN) };
	const leaveStack = stack.add(toast);

	const outward = computed(() => stack.anchor().X * 2 - 1);
	/** 1 or -1 for the side past which it is hidden, and 0 while it is in its place. */
	const hiddenSide = state(outward.peek());
	let swipedTo: number | undefined;
	const pull = watchSwipes(card, {
		onClick: dismiss,
		onSwipe: (direction) => {
			swipedTo = direction;
			dismiss();
		},
	});
	const sideways = spring(() => {
		const side = hiddenSide.get();
		if (side === 0) return toOffset(pull.get() ?? 0);
		return side * (toOffset(side === outward.get() ? size.get().X : area.get().Width) + MARGIN + NOTCH);
	}, SLIDING);
	// It follows a finger exactly, also with reduced motion.
	observe(pull, (pixels) => pixels !== undefined && hiddenSide.peek() === 0 && sideways.snap());
	let lastOffset = 0;
	const offset = computed(() => (lastOffset = stack.offsetOf(toast) ?? lastOffset));
	const along = spring(offset, SLIDING);

	const isHovered = state(false);
	hydrate(card, {
		AnchorPoint: () => stack.anchor(),
		Position: () => {
			const { X, Y } = stack.anchor();
			const y = Y === 0 ? top.get() + along.get() : -MARGIN - along.get();
			return new UDim2(X, math.round(sideways.get() - outward.get() * MARGIN), Y, math.round(y));
		},
		onAbsoluteSizeChanged: (pixels) => size.set(pixels),
		onHover: () => isHovered.set(true),
		onLeave: () => isHovered.set(false),
	});

	const isCutOff = (): boolean =>
		offset.get() > 0 && top.get() + offset.get() + toast.height.get() > toOffset(area.get().Height);
	const isWaiting = computed(() => isHovered.get() || pull.get() !== undefined || isCutOff());
	effect(() => (isWaiting.get() ? pause() : undefined));

	const slideTo = (side: number): void => {
		hiddenSide.set(side);
		if (reducedMotion.peek()) sideways.snap();
		else task.wait(SLIDE_SECONDS);
	};
	const stopBack = dismissOnBack(dialog.peek());
	slideTo(0);
	return () => {
		stopBack?.();
		leaveStack();
		slideTo(swipedTo ?? outward.peek());
	};
}

/** Makes a view that draws each dialog as a toast, in one stack. */
export function stackToasts(options: ToastOptions): View {
	const stack = new ToastStack(options.corner);
	return (dialog) => showToast(dialog, stack, options);
}
