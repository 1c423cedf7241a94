import { fail, readModifier } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";

import type { Measures } from "../logic/layout";
import { readOption } from "../options";
import { PACKAGE } from "../package-name";
import type { Options } from "../types";
import type { Axes } from "./axes";
import type { BorrowedFrame } from "./borrow-frame";
import type { Design } from "./design";
import type { RowLengths } from "./row-lengths";
import type { Viewport } from "./viewport";

/** What a row that sizes itself and has no length of its own counts as, until it has been made. */
const GUESSED_LENGTH = 40;

type Pair = Record<"X" | "Y", number>;

/** What a list's parts all work on. */
export interface Setting<T> extends BorrowedFrame {
	readonly frame: ScrollingFrame;
	readonly axes: Axes;
	readonly viewport: Viewport;
	readonly rowLengths: RowLengths;
	readonly options: Options<T>;
}

function resolve({ Scale, Offset }: UDim, whole: number): number {
	return math.round(Scale * whole + Offset);
}

function resolvePair(size: UDim2, room: Pair): Pair {
	return { X: resolve(size.X, room.X), Y: resolve(size.Y, room.Y) };
}

/** The size that an item had in Studio. */
function designedSize({ itemSize, sizeConstraint, aspect }: Design, room: Pair): Pair {
	if (!itemSize) return { X: 0, Y: 0 };
	const size = resolvePair(itemSize, {
		X: sizeConstraint === Enum.SizeConstraint.RelativeYY ? room.Y : room.X,
		Y: sizeConstraint === Enum.SizeConstraint.RelativeXX ? room.X : room.Y,
	});
	if (!aspect) return size;
	const widths = { X: size.X, Y: size.Y * aspect.ratio };
	const width = aspect.dominant ? widths[aspect.dominant] : math.min(widths.X, widths.Y);
	return { X: math.round(width), Y: math.round(width / aspect.ratio) };
}

/** Works out the measures from the options and the frame, tracked. `ownLengths` are given if each item has its own. */
export function measureList<T>(setting: Setting<T>, ownLengths?: ReadonlyArray<number>): Measures {
	const { frame, axes, viewport, options } = setting;
	const { along, across } = axes;
	const design = setting.design.get();
	const [viewLength, viewBreadth] = [viewport.length.get(), viewport.breadth.get()];
	const designedLength = math.max(resolve(setting.canvasSize[along], viewLength), viewLength);
	const [before, after, near, far] = axes.paddings.map(
		(side) => readModifier(frame, "UIPadding", side) ?? new UDim(),
	);
	const [paddingBefore, paddingAfter] = [resolve(before, designedLength), resolve(after, designedLength)];
	const breadth = math.max(viewBreadth - resolve(near, viewBreadth) - resolve(far, viewBreadth), 0);
	const roomOf = (length: number): Pair =>
		({ [along]: length - paddingBefore - paddingAfter, [across]: breadth }) as Pair;

	const gapOption = readOption(frame, "gap", options.gap);
	const gaps = resolvePair(
		gapOption === undefined ? design.gap : UDim2.fromOffset(gapOption, gapOption),
		roomOf(designedLength),
	);
	const gap = math.max(gaps[along], 0);
	const gapAcross = design.isGrid ? math.max(gaps[across], 0) : gap;

	const designed = designedSize(design, roomOf(designedLength));
	const size =
		ownLengths ?? readOption(frame, "itemSize", options.itemSize as Source<number | Vector2 | UDim2 | undefined>);
	let cell = design.isGrid ? designed : undefined;
	if (typeIs(size, "UDim2")) cell = resolvePair(size, roomOf(viewLength));
	else if (typeIs(size, "Vector2")) cell = { X: math.round(size.X), Y: math.round(size.Y) };
	let length = typeIs(size, "number") ? math.round(size) : (cell ?? designed)[along];
	if (size === undefined && (design.itemSize?.[along] ?? new UDim()) === new UDim() && !design.aspect?.dominant) {
		if (!design.sizesItself) {
			fail(
				PACKAGE,
				`${frame.GetFullName()}: nothing gives the rows a size. Pass itemSize, or a template that has one.`,
			);
		}
		length = GUESSED_LENGTH;
	}

	let itemBreadth = cell && math.max(cell[across], 1);
	const fitting = itemBreadth === undefined ? 1 : math.max((breadth + gapAcross).idiv(itemBreadth + gapAcross), 1);
	const columns = readOption(frame, "columns", options.columns) ?? math.min(fitting, design.mostColumns);
	if (columns > 1) itemBreadth ??= math.max((breadth - gapAcross * (columns - 1)).idiv(columns), 1);

	return {
		itemLength: ownLengths ?? math.max(length, 1),
		itemBreadth,
		columns,
		gap,
		gapAcross,
		alignment: design.alignment,
		breadth,
		viewLength,
		paddingBefore,
		paddingAfter,
		enginePadding: before,
	};
}
