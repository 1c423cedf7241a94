import { create } from "@rbxts/inlay-hydrate";
import { state } from "@rbxts/inlay-reactive-state";

const COLORS = {
	plain: { resting: Color3.fromHex("#334155"), hovered: Color3.fromHex("#475569") },
	liked: { resting: Color3.fromHex("#be123c"), hovered: Color3.fromHex("#e11d48") },
};

export interface LikeButtonProps {
	initialLikes: number;
	position: UDim2;
	onLike?: (count: number, liked: boolean) => void;
}

/** A heart and a count. A click likes, and another takes the like back. */
export function LikeButton({ initialLikes, position, onLike }: LikeButtonProps): TextButton {
	const liked = state(false);
	const hovered = state(false);
	const count = liked.map((isLiked) => initialLikes + (isLiked ? 1 : 0));

	return create("TextButton", {
		Name: "LikeButton",
		AnchorPoint: new Vector2(0.5, 0.5),
		Position: position,
		Size: UDim2.fromOffset(168, 64),
		AutoButtonColor: false,
		BackgroundColor3: () => COLORS[liked.get() ? "liked" : "plain"][hovered.get() ? "hovered" : "resting"],
		Font: Enum.Font.BuilderSansBold,
		Text: () => `${liked.get() ? "♥" : "♡"} ${count.get()}`,
		TextColor3: new Color3(1, 1, 1),
		TextSize: 32,
		children: create("UICorner", { CornerRadius: new UDim(0.5, 0) }),

		onHover: () => hovered.set(true),
		onLeave: () => hovered.set(false),
		onClick: () => {
			liked.toggle();
			onLike?.(count.get(), liked.get());
		},
	});
}
