import { callSafely, clean, computed, onCleanup, root } from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";
import { useLayoutEffect, useRef } from "@rbxts/react";

/** How long React may take to unmount a component, or to give it new props. */
const SECONDS_TO_RENDER = 1;

/**
 * Follows a computed that may use the props of an old render. A row's throws when its item goes, before React has
 * removed the row, so an error counts only if the subscription outlasts it.
 */
function followLeniently<T>(readable: Readable<T>, listener: (value: T) => void): void {
	const read = (): T => readable.get();
	let failure: { readonly problem: unknown } | undefined;
	let timer: thread | undefined;

	function forget(): void {
		if (timer) clean(timer);
		timer = undefined;
	}

	function report(): void {
		forget();
		callSafely(error, failure!.problem, 0);
	}

	onCleanup(forget);
	computed(() => {
		const [succeeded, result] = pcall(read);
		if (succeeded) return result;
		failure = { problem: result };
		return failure;
	}).subscribe((outcome) => {
		if (failure && outcome === failure) {
			timer ??= task.delay(SECONDS_TO_RENDER, report);
		} else {
			if (timer) report();
			listener(outcome as T);
		}
	});
}

/**
 * Calls `listener` on each change from the commit until the unmount. The listener that counts is the one of the
 * render in which `readable` first appeared. Pass `mayUseProps` for a computed of the component's own function.
 */
export function useSubscription<T>(readable: Readable<T>, listener: (value: T) => void, mayUseProps = false): void {
	const unsubscribe = useRef<Dispose>();

	useLayoutEffect(() => {
		// An inline function is a new Readable on each render. Overlapping keeps what it reads connected.
		const previous = unsubscribe.current;
		unsubscribe.current = root(() =>
			mayUseProps ? followLeniently(readable, listener) : readable.subscribe(listener),
		);
		previous?.();
	}, [readable]);

	useLayoutEffect(() => () => unsubscribe.current?.(), []);
}
