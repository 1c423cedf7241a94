import { describeValue, effect, fail, onCleanup, openScope, readStyled, takeProperty } from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";
import { fromClient, watch } from "./client";
import { designOf, factorFor, growthOf, type Design, type ScaleOptions } from "./fit";
import { withModifier } from "./modifiers";
import { PACKAGE } from "./package-name";
import { viewport } from "./viewport";

const SIDES = ["PaddingLeft", "PaddingTop", "PaddingRight", "PaddingBottom"] as const;

/** What the screen offers one ScreenGui. */
interface Room {
	readonly width: number;
	/** The top bar's height if the GUI keeps below it, and otherwise 0. */
	readonly barHeight: number;
}

function roomOf(gui: ScreenGui): Readable<Room> {
	const read = (service: GuiService): Room => {
		const insets = readStyled(gui, "ScreenInsets");
		const { Width, Height } = service.GetInsetArea(insets);
		const fullHeight = service.GetInsetArea(Enum.ScreenInsets.DeviceSafeInsets).Height;
		return { width: Width, barHeight: insets === Enum.ScreenInsets.CoreUISafeInsets ? fullHeight - Height : 0 };
	};
	return fromClient("autoScale", read, (changed) => {
		// Every change of insets resizes the GUI, but a disabled one is not laid out until it is enabled.
		watch(gui, "AbsoluteSize", changed);
		watch(gui, "Enabled", changed);
	});
}

/** Pads away what the GUI has grown by, or pads out what it has shrunk by, so that its edges are the screen's. */
function keepEdges(padding: UIPadding, designed: Pick<UIPadding, (typeof SIDES)[number]>, growth: number): void {
	for (const side of SIDES) {
		const { Scale, Offset } = designed[side];
		const excess = side === "PaddingRight" || side === "PaddingBottom" ? 1 - 1 / growth : 0;
		padding[side] = new UDim(Scale / growth + excess, Offset);
	}
}

function fit(gui: ScreenGui, design: Readable<Design>): void {
	const room = roomOf(gui);
	withModifier(gui, "UIScale", ["Scale"], (uiScale, { Scale }) =>
		withModifier(gui, "UIPadding", SIDES, (padding, designed) => {
			effect(() => {
				const { width, barHeight } = room.get();
				const scale = Scale * factorFor(design.get(), viewport.get(), barHeight);
				uiScale.Scale = scale;
				keepEdges(padding, designed, scale > 0 ? growthOf(gui.AbsoluteSize.X, width, scale) : 1);
			});
		}),
	);
}

/**
 * Returns a behaviour that fits a ScreenGui designed at the size `reference` to the screen. Offsets and text are
 * scaled, and what is placed by Scale stays where it is. It ends with its owner, its GUI or the returned function.
 *
 * @example
 * autoScale({ reference: new Vector2(1280, 720) })(hud);
 */
export function autoScale(options: ScaleOptions): (gui: ScreenGui) => Dispose {
	const design = designOf("autoScale", options);
	return (gui) => {
		if (!typeIs(gui, "Instance") || !gui.IsA("ScreenGui")) {
			fail(
				PACKAGE,
				`autoScale: ${describeValue(gui)} is not a ScreenGui. Pass the ScreenGui, or bind a UIScale to screenScale.`,
			);
		}
		return openScope((dispose) => {
			// A script that runs again after a respawn must not scale a lasting GUI twice.
			onCleanup(takeProperty(gui, "UIScale", dispose));
			fit(gui, design);
		}, gui);
	};
}
