import { onFrame, read, state } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { create } from "@rbxts/inlay-hydrate";
import type { Dialog } from "../types";
import { GAP } from "./choice-grid";
import type { ChoiceGrid } from "./choice-grid";
import { textGrowth } from "./text-growth";
import type { Theme } from "./theme";

/** The share of the banner's width that the thumbnail has. */
export const THUMBNAIL_SHARE = 0.15;
/** The share of the height inside the padding that a title has. */
export const TITLE_SHARE = 0.36;
/** Pixels around the title and the text. */
export const PADDING = 10;
const CHOICE_WIDTH = 180;
/** Large enough for a thumb. */
const CLOSE_SIZE = 44;

/** The same room on all four sides. */
export function padding(pixels: number): UIPadding {
	const length = new UDim(0, pixels);
	return create("UIPadding", {
		PaddingLeft: length,
		PaddingRight: length,
		PaddingTop: length,
		PaddingBottom: length,
	});
}

function textLimit(usualSize: number): UITextSizeConstraint {
	return create("UITextSizeConstraint", { MaxTextSize: () => math.round(usualSize * textGrowth.get()) });
}

/** The rounded corners and the outline of the banner and its buttons. */
export function border(theme: Theme): Instance[] {
	return [
		create("UICorner", { CornerRadius: theme.cornerRadius }),
		create("UIStroke", { Color: theme.text, Transparency: 0.85, ApplyStrokeMode: Enum.ApplyStrokeMode.Border }),
	];
}

/** The picture at the left. */
export function thumbnail(image: Readable<string>): ImageLabel {
	return create("ImageLabel", {
		Name: "Thumbnail",
		Visible: () => image.get() !== "",
		Image: image,
		ScaleType: Enum.ScaleType.Fit,
		BackgroundTransparency: 1,
		Position: new UDim2(0, PADDING, 0, PADDING),
		Size: new UDim2(THUMBNAIL_SHARE, -PADDING, 1, -2 * PADDING),
	});
}

/** The pixels at the right that the words leave to the close button or the hint of a next page. */
export function cornerWidth({ dismissible, pages }: Dialog): number {
	if (dismissible) return CLOSE_SIZE - PADDING;
	return pages ? 2 * PADDING : 0;
}

/** The title and the text, beside the thumbnail or else centred. */
export function titleAndText(
	dialog: Readable<Dialog>,
	image: Readable<string>,
	theme: Theme,
): { words: Frame; label: TextLabel } {
	const indent = image.map((id) => (id === "" ? 0 : THUMBNAIL_SHARE));
	const titleShare = dialog.map(({ title }) => (title === undefined ? 0 : TITLE_SHARE));
	const lettering = {
		BackgroundTransparency: 1,
		TextScaled: true,
		RichText: dialog.map(({ richText }) => richText),
		TextXAlignment: indent.map((share) => (share > 0 ? Enum.TextXAlignment.Left : Enum.TextXAlignment.Center)),
	};
	const label = create("TextLabel", {
		...lettering,
		Name: "Text",
		Text: () => dialog.get().text,
		TextColor3: theme.text,
		FontFace: theme.font,
		Position: () => UDim2.fromScale(0, titleShare.get()),
		Size: () => UDim2.fromScale(1, 1 - titleShare.get()),
		children: textLimit(28),
	});
	const words = create("Frame", {
		Name: "Words",
		BackgroundTransparency: 1,
		Position: () => UDim2.fromScale(indent.get(), 0),
		Size: () => new UDim2(1 - indent.get(), -cornerWidth(dialog.get()), 1, 0),
		children: [
			padding(PADDING),
			create("TextLabel", {
				...lettering,
				Name: "Title",
				Visible: () => titleShare.get() > 0,
				Text: () => dialog.get().title ?? "",
				TextColor3: theme.accent,
				FontFace: theme.boldFont,
				Size: UDim2.fromScale(1, TITLE_SHARE),
				children: textLimit(24),
			}),
			label,
		],
	});
	return { words, label };
}

/** A line along the bottom that shortens as a question's time runs out. */
export function countdown(dialog: Dialog, theme: Theme): Frame {
	const total = math.max(dialog.timeLeft(), 1e-3);
	const share = state(1);
	onFrame(() => share.set(dialog.timeLeft() / total));
	return create("Frame", {
		Name: "Countdown",
		BackgroundColor3: theme.accent,
		BorderSizePixel: 0,
		Position: new UDim2(0, PADDING, 1, -5),
		Size: () => new UDim2(share.get(), math.round(-2 * PADDING * share.get()), 0, 3),
	});
}

/** The mark in the corner which says that a press goes on. */
export function nextHint(theme: Theme): TextLabel {
	return create("TextLabel", {
		Name: "Next",
		Text: "▼",
		TextColor3: theme.accent,
		TextSize: 14,
		BackgroundTransparency: 1,
		AnchorPoint: Vector2.one,
		Position: new UDim2(1, -6, 1, -6),
		Size: UDim2.fromOffset(20, 20),
	});
}

/** The button in the corner that closes a dismissible dialog. */
export function closeButton(theme: Theme): TextButton {
	return create("TextButton", {
		Name: "Close",
		Text: "×",
		TextColor3: theme.text,
		FontFace: theme.boldFont,
		TextSize: 28,
		BackgroundTransparency: 1,
		AnchorPoint: new Vector2(1, 0),
		Position: UDim2.fromScale(1, 0),
		Size: UDim2.fromOffset(CLOSE_SIZE, CLOSE_SIZE),
		// Above what turns a conversation's pages.
		ZIndex: 2,
	});
}

/** A button for a choice. The first one stands out. */
export function choiceButton(isFirst: boolean, theme: Theme): TextButton {
	return create("TextButton", {
		BackgroundColor3: () => read(isFirst ? theme.accent : theme.background),
		TextColor3: () => read(isFirst ? theme.background : theme.text),
		FontFace: theme.boldFont,
		TextScaled: true,
		children: [border(theme), padding(6), textLimit(20)],
	});
}

/** The rows of buttons that hang below the banner. */
export function choiceRows(buttons: ReadonlyArray<TextButton>, grid: Readable<ChoiceGrid>): Frame {
	return create("Frame", {
		Name: "Choices",
		BackgroundTransparency: 1,
		AnchorPoint: new Vector2(0.5, 0),
		Position: new UDim2(0.5, 0, 1, GAP),
		Size: grid.map(({ height }) => new UDim2(1, 0, 0, height - GAP)),
		children: [
			create("UISizeConstraint", {
				MaxSize: () => new Vector2(grid.get().columns * (CHOICE_WIDTH * textGrowth.get() + GAP), math.huge),
			}),
			create("UIGridLayout", {
				CellSize: grid.map(({ columns, rowHeight }) => new UDim2(1 / columns, -GAP, 0, rowHeight - GAP)),
				CellPadding: UDim2.fromOffset(GAP, GAP),
				HorizontalAlignment: Enum.HorizontalAlignment.Center,
				SortOrder: Enum.SortOrder.LayoutOrder,
			}),
			buttons,
		],
	});
}
